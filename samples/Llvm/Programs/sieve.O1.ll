; ModuleID = 'sieve.c'
source_filename = "sieve.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [8 x i8] c"%d: %d\0A\00", align 1
@.str.1 = private unnamed_addr constant [5 x i8] c"%ld\0A\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  %1 = alloca [101 x i8], align 16
  br label %26

2:                                                ; preds = %26
  %3 = getelementptr inbounds [101 x i8], [101 x i8]* %1, i64 0, i64 0
  %4 = call fastcc i64 @pascal()
  %5 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([5 x i8], [5 x i8]* @.str.1, i64 0, i64 0), i64 noundef %4)
  call void @llvm.lifetime.start.p0i8(i64 101, i8* nonnull %3)
  call void @llvm.memset.p0i8.i64(i8* noundef nonnull align 16 dereferenceable(101) %3, i8 0, i64 101, i1 false) #7
  br label %6

6:                                                ; preds = %21, %2
  %7 = phi i64 [ 2, %2 ], [ %23, %21 ]
  %8 = phi i32 [ 0, %2 ], [ %22, %21 ]
  %9 = getelementptr inbounds [101 x i8], [101 x i8]* %1, i64 0, i64 %7
  %10 = load i8, i8* %9, align 1, !tbaa !5
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %12, label %21

12:                                               ; preds = %6
  %13 = add nsw i32 %8, 1
  %14 = mul nuw nsw i64 %7, %7
  %15 = icmp ugt i64 %14, 100
  br i1 %15, label %21, label %16

16:                                               ; preds = %12, %16
  %17 = phi i64 [ %19, %16 ], [ %14, %12 ]
  %18 = getelementptr inbounds [101 x i8], [101 x i8]* %1, i64 0, i64 %17
  store i8 1, i8* %18, align 1, !tbaa !5
  %19 = add nuw nsw i64 %17, %7
  %20 = icmp ugt i64 %19, 100
  br i1 %20, label %21, label %16, !llvm.loop !8

21:                                               ; preds = %16, %12, %6
  %22 = phi i32 [ %8, %6 ], [ %13, %12 ], [ %13, %16 ]
  %23 = add nuw nsw i64 %7, 1
  %24 = icmp eq i64 %23, 101
  br i1 %24, label %25, label %6, !llvm.loop !11

25:                                               ; preds = %21
  call void @llvm.lifetime.end.p0i8(i64 101, i8* nonnull %3)
  ret i32 %22

26:                                               ; preds = %0, %26
  %27 = phi i32 [ 10, %0 ], [ %30, %26 ]
  %28 = call fastcc i32 @count_primes(i32 noundef %27)
  %29 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([8 x i8], [8 x i8]* @.str, i64 0, i64 0), i32 noundef %27, i32 noundef %28)
  %30 = mul nsw i32 %27, 10
  %31 = icmp ult i32 %30, 100001
  br i1 %31, label %26, label %2, !llvm.loop !12
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #1

; Function Attrs: nofree nosync nounwind readnone uwtable
define internal fastcc i32 @count_primes(i32 noundef %0) unnamed_addr #2 {
  %2 = add nsw i32 %0, 1
  %3 = zext i32 %2 to i64
  %4 = alloca i8, i64 %3, align 16
  call void @llvm.memset.p0i8.i64(i8* nonnull align 16 %4, i8 0, i64 %3, i1 false)
  %5 = icmp slt i32 %0, 2
  br i1 %5, label %10, label %6

6:                                                ; preds = %1
  %7 = sext i32 %0 to i64
  %8 = add i32 %0, 1
  %9 = zext i32 %8 to i64
  br label %12

10:                                               ; preds = %27, %1
  %11 = phi i32 [ 0, %1 ], [ %28, %27 ]
  ret i32 %11

12:                                               ; preds = %6, %27
  %13 = phi i64 [ 2, %6 ], [ %29, %27 ]
  %14 = phi i32 [ 0, %6 ], [ %28, %27 ]
  %15 = getelementptr inbounds i8, i8* %4, i64 %13
  %16 = load i8, i8* %15, align 1, !tbaa !5
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %18, label %27

18:                                               ; preds = %12
  %19 = add nsw i32 %14, 1
  %20 = mul nuw nsw i64 %13, %13
  %21 = icmp sgt i64 %20, %7
  br i1 %21, label %27, label %22

22:                                               ; preds = %18, %22
  %23 = phi i64 [ %25, %22 ], [ %20, %18 ]
  %24 = getelementptr inbounds i8, i8* %4, i64 %23
  store i8 1, i8* %24, align 1, !tbaa !5
  %25 = add nuw nsw i64 %23, %13
  %26 = icmp sgt i64 %25, %7
  br i1 %26, label %27, label %22, !llvm.loop !8

27:                                               ; preds = %22, %18, %12
  %28 = phi i32 [ %14, %12 ], [ %19, %18 ], [ %19, %22 ]
  %29 = add nuw nsw i64 %13, 1
  %30 = icmp eq i64 %29, %9
  br i1 %30, label %10, label %12, !llvm.loop !11
}

; Function Attrs: nofree nosync nounwind uwtable
define internal fastcc i64 @pascal() unnamed_addr #3 {
  br label %2

1:                                                ; preds = %9
  ret i64 %14

2:                                                ; preds = %0, %9
  %3 = phi i64 [ 1, %0 ], [ %6, %9 ]
  %4 = phi i64 [ 2, %0 ], [ %15, %9 ]
  %5 = phi i64 [ 0, %0 ], [ %14, %9 ]
  %6 = add nuw nsw i64 %3, 1
  %7 = call i8* @llvm.stacksave()
  %8 = alloca i64, i64 %6, align 16
  store i64 1, i64* %8, align 16, !tbaa !13
  br label %17

9:                                                ; preds = %17
  %10 = lshr i64 %3, 1
  %11 = and i64 %10, 2147483647
  %12 = getelementptr inbounds i64, i64* %8, i64 %11
  %13 = load i64, i64* %12, align 8, !tbaa !13
  %14 = add nsw i64 %13, %5
  call void @llvm.stackrestore(i8* %7)
  %15 = add nuw nsw i64 %4, 1
  %16 = icmp eq i64 %6, 41
  br i1 %16, label %1, label %2, !llvm.loop !15

17:                                               ; preds = %2, %17
  %18 = phi i64 [ 1, %2 ], [ %22, %17 ]
  %19 = phi i64 [ 1, %2 ], [ %24, %17 ]
  %20 = sub nsw i64 %6, %19
  %21 = mul nsw i64 %18, %20
  %22 = sdiv i64 %21, %19
  %23 = getelementptr inbounds i64, i64* %8, i64 %19
  store i64 %22, i64* %23, align 8, !tbaa !13
  %24 = add nuw nsw i64 %19, 1
  %25 = icmp eq i64 %24, %4
  br i1 %25, label %9, label %17, !llvm.loop !16
}

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare i8* @llvm.stacksave() #4

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn writeonly
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #5

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.stackrestore(i8*) #4

; Function Attrs: argmemonly nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #6

; Function Attrs: argmemonly nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #6

attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { mustprogress nofree nosync nounwind willreturn }
attributes #5 = { argmemonly mustprogress nofree nounwind willreturn writeonly }
attributes #6 = { argmemonly nofree nosync nounwind willreturn }
attributes #7 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = distinct !{!11, !9, !10}
!12 = distinct !{!12, !9, !10}
!13 = !{!14, !14, i64 0}
!14 = !{!"long", !6, i64 0}
!15 = distinct !{!15, !9, !10}
!16 = distinct !{!16, !9, !10}
