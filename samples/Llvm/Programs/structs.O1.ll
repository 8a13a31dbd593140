; ModuleID = 'structs.c'
source_filename = "structs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.matrix = type { [2 x [2 x i64]], i8 }

@invert_p = dso_local global i24 (i24)* @invert, align 8
@widen_p = dso_local global { i64, i64 } (i64, i64, i64)* @widen, align 8
@rotate_p = dso_local global { i64, i32 } (i64, i32)* @rotate, align 8
@multiply_p = dso_local global void (%struct.matrix*, %struct.matrix*, %struct.matrix*)* @multiply, align 8
@.str = private unnamed_addr constant [29 x i8] c"%d %d %d, %ld %ld, %d %d %d\0A\00", align 1
@.str.1 = private unnamed_addr constant [12 x i8] c"%c %ld %ld\0A\00", align 1

; Function Attrs: mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn
define dso_local i24 @invert(i24 %0) #0 {
  %2 = lshr i24 %0, 8
  %3 = lshr i24 %0, 16
  %4 = trunc i24 %3 to i8
  %5 = trunc i24 %0 to i8
  %6 = xor i8 %5, -1
  %7 = trunc i24 %2 to i8
  %8 = xor i8 %7, -1
  %9 = xor i8 %4, -1
  %10 = zext i8 %9 to i24
  %11 = shl nuw i24 %10, 16
  %12 = zext i8 %8 to i24
  %13 = shl nuw nsw i24 %12, 8
  %14 = or i24 %11, %13
  %15 = zext i8 %6 to i24
  %16 = or i24 %14, %15
  ret i24 %16
}

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn
define dso_local { i64, i64 } @widen(i64 %0, i64 %1, i64 noundef %2) #0 {
  %4 = sub nsw i64 %0, %2
  %5 = add nsw i64 %2, %1
  %6 = insertvalue { i64, i64 } poison, i64 %4, 0
  %7 = insertvalue { i64, i64 } %6, i64 %5, 1
  ret { i64, i64 } %7
}

; Function Attrs: mustprogress nofree nosync nounwind readnone uwtable willreturn
define dso_local { i64, i32 } @rotate(i64 %0, i32 %1) #2 {
  %3 = trunc i64 %0 to i32
  %4 = zext i32 %1 to i64
  %5 = call i64 @llvm.fshl.i64(i64 %4, i64 %0, i64 32)
  %6 = insertvalue { i64, i32 } poison, i64 %5, 0
  %7 = insertvalue { i64, i32 } %6, i32 %3, 1
  ret { i64, i32 } %7
}

; Function Attrs: nofree nosync nounwind uwtable
define dso_local void @multiply(%struct.matrix* noalias nocapture writeonly sret(%struct.matrix) align 8 %0, %struct.matrix* nocapture noundef byval(%struct.matrix) align 8 %1, %struct.matrix* nocapture noundef readonly byval(%struct.matrix) align 8 %2) #3 {
  %4 = bitcast %struct.matrix* %0 to i8*
  call void @llvm.memset.p0i8.i64(i8* noundef nonnull align 8 dereferenceable(40) %4, i8 0, i64 40, i1 false)
  %5 = getelementptr inbounds %struct.matrix, %struct.matrix* %0, i64 0, i32 1
  %6 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 1
  %7 = load i8, i8* %6, align 8, !tbaa !5
  %8 = add i8 %7, 1
  store i8 %8, i8* %6, align 8, !tbaa !5
  store i8 %8, i8* %5, align 8, !tbaa !5
  br label %10

9:                                                ; preds = %10
  ret void

10:                                               ; preds = %3, %10
  %11 = phi i32 [ 0, %3 ], [ %28, %10 ]
  %12 = lshr i32 %11, 1
  %13 = zext i32 %12 to i64
  %14 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 0, i64 %13, i64 0
  %15 = load i64, i64* %14, align 8, !tbaa !9
  %16 = and i32 %11, 1
  %17 = zext i32 %16 to i64
  %18 = getelementptr inbounds %struct.matrix, %struct.matrix* %2, i64 0, i32 0, i64 0, i64 %17
  %19 = load i64, i64* %18, align 8, !tbaa !9
  %20 = mul nsw i64 %19, %15
  %21 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 0, i64 %13, i64 1
  %22 = load i64, i64* %21, align 8, !tbaa !9
  %23 = getelementptr inbounds %struct.matrix, %struct.matrix* %2, i64 0, i32 0, i64 1, i64 %17
  %24 = load i64, i64* %23, align 8, !tbaa !9
  %25 = mul nsw i64 %24, %22
  %26 = add nsw i64 %25, %20
  %27 = getelementptr inbounds %struct.matrix, %struct.matrix* %0, i64 0, i32 0, i64 %13, i64 %17
  store i64 %26, i64* %27, align 8, !tbaa !9
  %28 = add nuw nsw i32 %11, 1
  %29 = icmp eq i32 %28, 4
  br i1 %29, label %9, label %10, !llvm.loop !11
}

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn writeonly
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #4

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #5

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #5

; Function Attrs: nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #6 {
  %1 = alloca %struct.matrix, align 8
  %2 = alloca %struct.matrix, align 8
  %3 = load volatile i24 (i24)*, i24 (i24)** @invert_p, align 8, !tbaa !14
  %4 = call i24 %3(i24 -360447) #10
  %5 = load volatile { i64, i64 } (i64, i64, i64)*, { i64, i64 } (i64, i64, i64)** @widen_p, align 8, !tbaa !14
  %6 = call { i64, i64 } %5(i64 10, i64 20, i64 noundef 1099511627776) #10
  %7 = load volatile { i64, i32 } (i64, i32)*, { i64, i32 } (i64, i32)** @rotate_p, align 8, !tbaa !14
  %8 = call { i64, i32 } %7(i64 12884901887, i32 -3) #10
  %9 = extractvalue { i64, i32 } %8, 0
  %10 = bitcast %struct.matrix* %1 to i8*
  call void @llvm.lifetime.start.p0i8(i64 40, i8* nonnull %10) #10
  call void @llvm.memset.p0i8.i64(i8* noundef nonnull align 8 dereferenceable(40) %10, i8 0, i64 40, i1 false)
  %11 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 0, i64 0, i64 0
  store i64 1, i64* %11, align 8
  %12 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 0, i64 0, i64 1
  store i64 1, i64* %12, align 8
  %13 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 0, i64 1, i64 0
  store i64 1, i64* %13, align 8
  %14 = getelementptr inbounds %struct.matrix, %struct.matrix* %1, i64 0, i32 1
  store i8 97, i8* %14, align 8
  %15 = bitcast %struct.matrix* %2 to i8*
  br label %38

16:                                               ; preds = %38
  %17 = trunc i64 %9 to i32
  %18 = lshr i64 %9, 32
  %19 = trunc i64 %18 to i32
  %20 = extractvalue { i64, i32 } %8, 1
  %21 = extractvalue { i64, i64 } %6, 1
  %22 = extractvalue { i64, i64 } %6, 0
  %23 = lshr i24 %4, 16
  %24 = zext i24 %23 to i32
  %25 = lshr i24 %4, 8
  %26 = load i64, i64* %12, align 8, !tbaa !9
  %27 = call { i64, i64 } @ldiv(i64 noundef %26, i64 noundef 1000) #11
  %28 = extractvalue { i64, i64 } %27, 0
  %29 = extractvalue { i64, i64 } %27, 1
  %30 = and i24 %4, 255
  %31 = zext i24 %30 to i32
  %32 = and i24 %25, 255
  %33 = zext i24 %32 to i32
  %34 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([29 x i8], [29 x i8]* @.str, i64 0, i64 0), i32 noundef %31, i32 noundef %33, i32 noundef %24, i64 noundef %22, i64 noundef %21, i32 noundef %17, i32 noundef %19, i32 noundef %20)
  %35 = load i8, i8* %14, align 8, !tbaa !5
  %36 = sext i8 %35 to i32
  %37 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([12 x i8], [12 x i8]* @.str.1, i64 0, i64 0), i32 noundef %36, i64 noundef %28, i64 noundef %29)
  call void @llvm.lifetime.end.p0i8(i64 40, i8* nonnull %10) #10
  ret i32 %17

38:                                               ; preds = %0, %38
  %39 = phi i32 [ 0, %0 ], [ %41, %38 ]
  call void @llvm.lifetime.start.p0i8(i64 40, i8* nonnull %15) #10
  %40 = load volatile void (%struct.matrix*, %struct.matrix*, %struct.matrix*)*, void (%struct.matrix*, %struct.matrix*, %struct.matrix*)** @multiply_p, align 8, !tbaa !14
  call void %40(%struct.matrix* nonnull sret(%struct.matrix) align 8 %2, %struct.matrix* noundef nonnull byval(%struct.matrix) align 8 %1, %struct.matrix* noundef nonnull byval(%struct.matrix) align 8 %1) #10
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 8 dereferenceable(40) %10, i8* noundef nonnull align 8 dereferenceable(40) %15, i64 40, i1 false), !tbaa.struct !16
  call void @llvm.lifetime.end.p0i8(i64 40, i8* nonnull %15) #10
  %41 = add nuw nsw i32 %39, 1
  %42 = icmp eq i32 %41, 6
  br i1 %42, label %16, label %38, !llvm.loop !18
}

; Function Attrs: mustprogress nofree nosync nounwind readnone willreturn
declare { i64, i64 } @ldiv(i64 noundef, i64 noundef) local_unnamed_addr #7

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #8

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.fshl.i64(i64, i64, i64) #9

attributes #0 = { mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #2 = { mustprogress nofree nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly mustprogress nofree nounwind willreturn writeonly }
attributes #5 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #6 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { mustprogress nofree nosync nounwind readnone willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #10 = { nounwind }
attributes #11 = { nounwind readnone willreturn }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !7, i64 32}
!6 = !{!"matrix", !7, i64 0, !7, i64 32}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!10, !10, i64 0}
!10 = !{!"long", !7, i64 0}
!11 = distinct !{!11, !12, !13}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!"llvm.loop.unroll.disable"}
!14 = !{!15, !15, i64 0}
!15 = !{!"any pointer", !7, i64 0}
!16 = !{i64 0, i64 32, !17, i64 32, i64 1, !17}
!17 = !{!7, !7, i64 0}
!18 = distinct !{!18, !12, !13}
