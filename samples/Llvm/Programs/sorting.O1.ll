; ModuleID = 'sorting.c'
source_filename = "sorting.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.person = type { i8*, i16 }
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque

@.str = private unnamed_addr constant [5 x i8] c"%d%c\00", align 1
@people = internal global [5 x %struct.person] [%struct.person { i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str.2, i32 0, i32 0), i16 36 }, %struct.person { i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.3, i32 0, i32 0), i16 85 }, %struct.person { i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str.4, i32 0, i32 0), i16 41 }, %struct.person { i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str.5, i32 0, i32 0), i16 72 }, %struct.person { i8* getelementptr inbounds ([9 x i8], [9 x i8]* @.str.6, i32 0, i32 0), i16 20 }], align 16
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
@.str.1 = private unnamed_addr constant [8 x i8] c"%-9s%d\0A\00", align 1
@.str.2 = private unnamed_addr constant [4 x i8] c"Ada\00", align 1
@.str.3 = private unnamed_addr constant [6 x i8] c"Grace\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"Alan\00", align 1
@.str.5 = private unnamed_addr constant [7 x i8] c"Edsger\00", align 1
@.str.6 = private unnamed_addr constant [9 x i8] c"Evariste\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  %1 = alloca [20 x i32], align 16
  %2 = bitcast [20 x i32]* %1 to i8*
  call void @llvm.lifetime.start.p0i8(i64 80, i8* nonnull %2) #6
  br label %6

3:                                                ; preds = %6
  %4 = getelementptr inbounds [20 x i32], [20 x i32]* %1, i64 0, i64 0
  %5 = getelementptr inbounds [20 x i32], [20 x i32]* %1, i64 0, i64 20
  call fastcc void @quicksort(i32* noundef nonnull %4, i32* noundef nonnull %5)
  br label %18

6:                                                ; preds = %0, %6
  %7 = phi i64 [ 0, %0 ], [ %15, %6 ]
  %8 = phi i32 [ 7, %0 ], [ %10, %6 ]
  %9 = mul i32 %8, 1103515245
  %10 = add i32 %9, 12345
  %11 = lshr i32 %10, 16
  %12 = urem i32 %11, 200
  %13 = add nsw i32 %12, -100
  %14 = getelementptr inbounds [20 x i32], [20 x i32]* %1, i64 0, i64 %7
  store i32 %13, i32* %14, align 4, !tbaa !5
  %15 = add nuw nsw i64 %7, 1
  %16 = icmp eq i64 %15, 20
  br i1 %16, label %3, label %6, !llvm.loop !9

17:                                               ; preds = %18
  call void @qsort(i8* noundef bitcast ([5 x %struct.person]* @people to i8*), i64 noundef 5, i64 noundef 16, i32 (i8*, i8*)* noundef nonnull @by_age) #6
  br label %28

18:                                               ; preds = %3, %18
  %19 = phi i64 [ 0, %3 ], [ %25, %18 ]
  %20 = getelementptr inbounds [20 x i32], [20 x i32]* %1, i64 0, i64 %19
  %21 = load i32, i32* %20, align 4, !tbaa !5
  %22 = icmp eq i64 %19, 19
  %23 = select i1 %22, i32 10, i32 32
  %24 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i32 noundef %21, i32 noundef %23)
  %25 = add nuw nsw i64 %19, 1
  %26 = icmp eq i64 %25, 20
  br i1 %26, label %17, label %18, !llvm.loop !12

27:                                               ; preds = %28
  call void @llvm.lifetime.end.p0i8(i64 80, i8* nonnull %2) #6
  ret i32 0

28:                                               ; preds = %17, %28
  %29 = phi i64 [ 0, %17 ], [ %37, %28 ]
  %30 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !13
  %31 = getelementptr inbounds [5 x %struct.person], [5 x %struct.person]* @people, i64 0, i64 %29, i32 0
  %32 = load i8*, i8** %31, align 16, !tbaa !15
  %33 = getelementptr inbounds [5 x %struct.person], [5 x %struct.person]* @people, i64 0, i64 %29, i32 1
  %34 = load i16, i16* %33, align 8, !tbaa !18
  %35 = sext i16 %34 to i32
  %36 = call i32 (%struct._IO_FILE*, i8*, ...) @fprintf(%struct._IO_FILE* noundef %30, i8* noundef getelementptr inbounds ([8 x i8], [8 x i8]* @.str.1, i64 0, i64 0), i8* noundef %32, i32 noundef %35)
  %37 = add nuw nsw i64 %29, 1
  %38 = icmp eq i64 %37, 5
  br i1 %38, label %27, label %28, !llvm.loop !19
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: nofree nosync nounwind uwtable
define internal fastcc void @quicksort(i32* noundef %0, i32* noundef %1) unnamed_addr #2 {
  %3 = ptrtoint i32* %1 to i64
  %4 = ptrtoint i32* %0 to i64
  %5 = sub i64 %3, %4
  %6 = icmp slt i64 %5, 8
  br i1 %6, label %27, label %7

7:                                                ; preds = %2
  %8 = icmp ult i32* %0, %1
  br i1 %8, label %9, label %11

9:                                                ; preds = %7
  %10 = getelementptr inbounds i32, i32* %1, i64 -1
  br label %14

11:                                               ; preds = %23, %7
  %12 = phi i32* [ %0, %7 ], [ %24, %23 ]
  %13 = getelementptr inbounds i32, i32* %12, i64 -1
  call fastcc void @quicksort(i32* noundef %0, i32* noundef nonnull %13)
  call fastcc void @quicksort(i32* noundef %12, i32* noundef %1)
  br label %27

14:                                               ; preds = %9, %23
  %15 = phi i32* [ %0, %9 ], [ %24, %23 ]
  %16 = phi i32* [ %0, %9 ], [ %25, %23 ]
  %17 = load i32, i32* %16, align 4, !tbaa !5
  %18 = load i32, i32* %10, align 4, !tbaa !5
  %19 = icmp sgt i32 %17, %18
  br i1 %19, label %23, label %20

20:                                               ; preds = %14
  %21 = load i32, i32* %15, align 4, !tbaa !5
  store i32 %21, i32* %16, align 4, !tbaa !5
  %22 = getelementptr inbounds i32, i32* %15, i64 1
  store i32 %17, i32* %15, align 4, !tbaa !5
  br label %23

23:                                               ; preds = %14, %20
  %24 = phi i32* [ %15, %14 ], [ %22, %20 ]
  %25 = getelementptr inbounds i32, i32* %16, i64 1
  %26 = icmp ult i32* %25, %1
  br i1 %26, label %14, label %11, !llvm.loop !20

27:                                               ; preds = %2, %11
  ret void
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #3

; Function Attrs: nofree
declare void @qsort(i8* noundef, i64 noundef, i64 noundef, i32 (i8*, i8*)* nocapture noundef) local_unnamed_addr #4

; Function Attrs: mustprogress nofree norecurse nosync nounwind readonly uwtable willreturn
define internal i32 @by_age(i8* nocapture noundef readonly %0, i8* nocapture noundef readonly %1) #5 {
  %3 = getelementptr inbounds i8, i8* %0, i64 8
  %4 = bitcast i8* %3 to i16*
  %5 = load i16, i16* %4, align 8, !tbaa !18
  %6 = sext i16 %5 to i32
  %7 = getelementptr inbounds i8, i8* %1, i64 8
  %8 = bitcast i8* %7 to i16*
  %9 = load i16, i16* %8, align 8, !tbaa !18
  %10 = sext i16 %9 to i32
  %11 = sub nsw i32 %6, %10
  ret i32 %11
}

; Function Attrs: nofree nounwind
declare noundef i32 @fprintf(%struct._IO_FILE* nocapture noundef, i8* nocapture noundef readonly, ...) local_unnamed_addr #3

attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nofree "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !10, !11}
!13 = !{!14, !14, i64 0}
!14 = !{!"any pointer", !7, i64 0}
!15 = !{!16, !14, i64 0}
!16 = !{!"person", !14, i64 0, !17, i64 8}
!17 = !{!"short", !7, i64 0}
!18 = !{!16, !17, i64 8}
!19 = distinct !{!19, !10, !11}
!20 = distinct !{!20, !10, !11}
