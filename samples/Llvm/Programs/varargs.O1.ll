; ModuleID = 'varargs.c'
source_filename = "varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
%struct.pair = type { i64, i64 }
%struct.__va_list_tag = type { i32, i32, i8*, i8* }

@.str = private unnamed_addr constant [9 x i8] c"%ld %ld\0A\00", align 1
@.str.1 = private unnamed_addr constant [11 x i8] c"%s %c %ld\0A\00", align 1
@.str.2 = private unnamed_addr constant [5 x i8] c"text\00", align 1
@.str.3 = private unnamed_addr constant [26 x i8] c"%ld %d %d %d %d %d %d %d\0A\00", align 1
@.str.4 = private unnamed_addr constant [7 x i8] c"[%ld] \00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i64 @nine(i8 noundef signext %0, i16 noundef signext %1, i32 noundef %2, i64 noundef %3, i8 noundef zeroext %4, i32 noundef %5, i8 noundef signext %6, i1 noundef zeroext %7, i64 noundef %8) local_unnamed_addr #0 {
  %10 = sext i8 %0 to i32
  %11 = sext i16 %1 to i32
  %12 = shl nsw i32 %11, 1
  %13 = add nsw i32 %12, %10
  %14 = mul nsw i32 %2, 3
  %15 = add nsw i32 %13, %14
  %16 = sext i32 %15 to i64
  %17 = shl nsw i64 %3, 2
  %18 = add nsw i64 %17, %16
  %19 = zext i8 %4 to i64
  %20 = mul nuw nsw i64 %19, 5
  %21 = add nsw i64 %18, %20
  %22 = mul nsw i32 %5, 6
  %23 = sext i32 %22 to i64
  %24 = add nsw i64 %21, %23
  %25 = sext i8 %6 to i64
  %26 = mul nsw i64 %25, 7
  %27 = add nsw i64 %24, %26
  %28 = select i1 %7, i64 8, i64 0
  %29 = add nsw i64 %27, %28
  %30 = mul nsw i64 %8, 9
  %31 = add nsw i64 %29, %30
  ret i64 %31
}

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #1 {
  %1 = alloca %struct.pair, align 8
  %2 = call i64 (i32, ...) @twice_over(i32 noundef 2, i32 noundef 5, i32 noundef -6)
  %3 = call i64 (i32, ...) @twice_over(i32 noundef 9, i32 noundef 1, i32 noundef 2, i32 noundef 3, i32 noundef 4, i32 noundef 5, i32 noundef 6, i32 noundef 7, i32 noundef 8, i32 noundef 9)
  %4 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([9 x i8], [9 x i8]* @.str, i64 0, i64 0), i64 noundef %2, i64 noundef %3)
  %5 = getelementptr inbounds %struct.pair, %struct.pair* %1, i64 0, i32 0
  store i64 6, i64* %5, align 8, !tbaa !5
  %6 = getelementptr inbounds %struct.pair, %struct.pair* %1, i64 0, i32 1
  store i64 7, i64* %6, align 8, !tbaa !10
  call void (i32, i32, i32, i32, i32, i32, i8*, ...) @report(i32 undef, i32 undef, i32 undef, i32 undef, i32 undef, i32 undef, i8* undef, %struct.pair* noundef nonnull byval(%struct.pair) align 8 %1, i8* noundef getelementptr inbounds ([5 x i8], [5 x i8]* @.str.2, i64 0, i64 0), i32 noundef 120, i64 noundef -1099511627776)
  %7 = call i64 @nine(i8 noundef signext -1, i16 noundef signext -2, i32 noundef 3, i64 noundef 4, i8 noundef zeroext -6, i32 noundef 6, i8 noundef signext -7, i1 noundef zeroext true, i64 noundef 8589934592)
  %8 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([26 x i8], [26 x i8]* @.str.3, i64 0, i64 0), i64 noundef %7, i32 noundef 1, i32 noundef 2, i32 noundef 3, i32 noundef 4, i32 noundef 5, i32 noundef 6, i32 noundef 7)
  ret i32 3
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #2

; Function Attrs: nofree nosync nounwind uwtable
define internal i64 @twice_over(i32 noundef %0, ...) unnamed_addr #3 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = bitcast [1 x %struct.__va_list_tag]* %2 to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %4) #6
  %5 = bitcast [1 x %struct.__va_list_tag]* %3 to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %5) #6
  call void @llvm.va_start(i8* nonnull %4)
  call void @llvm.va_copy(i8* nonnull %5, i8* nonnull %4)
  %6 = icmp sgt i32 %0, 0
  br i1 %6, label %7, label %12

7:                                                ; preds = %1
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %2, i64 0, i64 0, i32 0
  %9 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %2, i64 0, i64 0, i32 2
  %10 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %2, i64 0, i64 0, i32 3
  %11 = load i8*, i8** %10, align 16
  br label %20

12:                                               ; preds = %32, %1
  %13 = phi i64 [ 0, %1 ], [ %37, %32 ]
  %14 = icmp sgt i32 %0, 0
  br i1 %14, label %15, label %40

15:                                               ; preds = %12
  %16 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, i32 0
  %17 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, i32 2
  %18 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, i32 3
  %19 = load i8*, i8** %18, align 16
  br label %42

20:                                               ; preds = %7, %32
  %21 = phi i32 [ 0, %7 ], [ %38, %32 ]
  %22 = phi i64 [ 0, %7 ], [ %37, %32 ]
  %23 = load i32, i32* %8, align 16
  %24 = icmp ult i32 %23, 41
  br i1 %24, label %25, label %29

25:                                               ; preds = %20
  %26 = sext i32 %23 to i64
  %27 = getelementptr i8, i8* %11, i64 %26
  %28 = add i32 %23, 8
  store i32 %28, i32* %8, align 16
  br label %32

29:                                               ; preds = %20
  %30 = load i8*, i8** %9, align 8
  %31 = getelementptr i8, i8* %30, i64 8
  store i8* %31, i8** %9, align 8
  br label %32

32:                                               ; preds = %29, %25
  %33 = phi i8* [ %27, %25 ], [ %30, %29 ]
  %34 = bitcast i8* %33 to i32*
  %35 = load i32, i32* %34, align 4
  %36 = sext i32 %35 to i64
  %37 = add nsw i64 %22, %36
  %38 = add nuw nsw i32 %21, 1
  %39 = icmp eq i32 %38, %0
  br i1 %39, label %12, label %20, !llvm.loop !11

40:                                               ; preds = %55, %12
  %41 = phi i64 [ %13, %12 ], [ %60, %55 ]
  call void @llvm.va_end(i8* %5)
  call void @llvm.va_end(i8* %4)
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %5) #6
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %4) #6
  ret i64 %41

42:                                               ; preds = %15, %55
  %43 = phi i32 [ 0, %15 ], [ %61, %55 ]
  %44 = phi i64 [ %13, %15 ], [ %60, %55 ]
  %45 = mul nsw i64 %44, 3
  %46 = load i32, i32* %16, align 16
  %47 = icmp ult i32 %46, 41
  br i1 %47, label %48, label %52

48:                                               ; preds = %42
  %49 = sext i32 %46 to i64
  %50 = getelementptr i8, i8* %19, i64 %49
  %51 = add i32 %46, 8
  store i32 %51, i32* %16, align 16
  br label %55

52:                                               ; preds = %42
  %53 = load i8*, i8** %17, align 8
  %54 = getelementptr i8, i8* %53, i64 8
  store i8* %54, i8** %17, align 8
  br label %55

55:                                               ; preds = %52, %48
  %56 = phi i8* [ %50, %48 ], [ %53, %52 ]
  %57 = bitcast i8* %56 to i32*
  %58 = load i32, i32* %57, align 4
  %59 = sext i32 %58 to i64
  %60 = sub nsw i64 %45, %59
  %61 = add nuw nsw i32 %43, 1
  %62 = icmp eq i32 %61, %0
  br i1 %62, label %40, label %42, !llvm.loop !14
}

; Function Attrs: nofree nounwind uwtable
define internal void @report(i32 %0, i32 %1, i32 %2, i32 %3, i32 %4, i32 %5, i8* nocapture readnone %6, ...) unnamed_addr #1 {
  %8 = alloca [1 x %struct.__va_list_tag], align 16
  %9 = bitcast [1 x %struct.__va_list_tag]* %8 to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %9) #6
  call void @llvm.va_start(i8* nonnull %9)
  %10 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %8, i64 0, i64 0, i32 0
  %11 = load i32, i32* %10, align 16
  %12 = icmp ult i32 %11, 33
  br i1 %12, label %13, label %19

13:                                               ; preds = %7
  %14 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %8, i64 0, i64 0, i32 3
  %15 = load i8*, i8** %14, align 16
  %16 = sext i32 %11 to i64
  %17 = getelementptr i8, i8* %15, i64 %16
  %18 = add i32 %11, 16
  store i32 %18, i32* %10, align 16
  br label %23

19:                                               ; preds = %7
  %20 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %8, i64 0, i64 0, i32 2
  %21 = load i8*, i8** %20, align 8
  %22 = getelementptr i8, i8* %21, i64 16
  store i8* %22, i8** %20, align 8
  br label %23

23:                                               ; preds = %19, %13
  %24 = phi i8* [ %17, %13 ], [ %21, %19 ]
  %25 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %8, i64 0, i64 0
  %26 = bitcast i8* %24 to i64*
  %27 = load i64, i64* %26, align 8, !tbaa.struct !15
  %28 = getelementptr inbounds i8, i8* %24, i64 8
  %29 = bitcast i8* %28 to i64*
  %30 = load i64, i64* %29, align 8, !tbaa.struct !17
  %31 = mul nsw i64 %30, %27
  %32 = add nsw i64 %31, 21
  %33 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([7 x i8], [7 x i8]* @.str.4, i64 0, i64 0), i64 noundef %32)
  %34 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !18, !noalias !20
  %35 = call i32 @vfprintf(%struct._IO_FILE* noundef %34, i8* noundef getelementptr inbounds ([11 x i8], [11 x i8]* @.str.1, i64 0, i64 0), %struct.__va_list_tag* noundef nonnull %25) #6
  call void @llvm.va_end(i8* %9)
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %9) #6
  ret void
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #4

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.va_start(i8*) #5

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.va_copy(i8*, i8*) #5

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #4

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.va_end(i8*) #5

; Function Attrs: nofree nounwind
declare noundef i32 @vfprintf(%struct._IO_FILE* nocapture noundef, i8* nocapture noundef readonly, %struct.__va_list_tag* noundef) local_unnamed_addr #2

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #5 = { mustprogress nofree nosync nounwind willreturn }
attributes #6 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !7, i64 0}
!6 = !{!"pair", !7, i64 0, !7, i64 8}
!7 = !{!"long", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!6, !7, i64 8}
!11 = distinct !{!11, !12, !13}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!"llvm.loop.unroll.disable"}
!14 = distinct !{!14, !12, !13}
!15 = !{i64 0, i64 8, !16, i64 8, i64 8, !16}
!16 = !{!7, !7, i64 0}
!17 = !{i64 0, i64 8, !16}
!18 = !{!19, !19, i64 0}
!19 = !{!"any pointer", !8, i64 0}
!20 = !{!21}
!21 = distinct !{!21, !22, !"vprintf: argument 0"}
!22 = distinct !{!22, !"vprintf"}
