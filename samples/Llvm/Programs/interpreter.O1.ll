; ModuleID = 'interpreter.c'
source_filename = "interpreter.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [5 x i8] c"push\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"dup\00", align 1
@.str.2 = private unnamed_addr constant [5 x i8] c"swap\00", align 1
@.str.3 = private unnamed_addr constant [5 x i8] c"over\00", align 1
@.str.4 = private unnamed_addr constant [4 x i8] c"add\00", align 1
@.str.5 = private unnamed_addr constant [4 x i8] c"mul\00", align 1
@.str.6 = private unnamed_addr constant [6 x i8] c"other\00", align 1
@main.factorial = internal unnamed_addr constant [14 x i8] c"\00\01\00\0A\02\03\05\02\06\01\07\F9\08\09", align 1
@.str.7 = private unnamed_addr constant [17 x i8] c"%ld %d %d %d %d\0A\00", align 1
@reltable.name = private unnamed_addr constant [6 x i32] [i32 trunc (i64 sub (i64 ptrtoint ([5 x i8]* @.str to i64), i64 ptrtoint ([6 x i32]* @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint ([4 x i8]* @.str.1 to i64), i64 ptrtoint ([6 x i32]* @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint ([5 x i8]* @.str.2 to i64), i64 ptrtoint ([6 x i32]* @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint ([5 x i8]* @.str.3 to i64), i64 ptrtoint ([6 x i32]* @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint ([4 x i8]* @.str.4 to i64), i64 ptrtoint ([6 x i32]* @reltable.name to i64)) to i32), i32 trunc (i64 sub (i64 ptrtoint ([4 x i8]* @.str.5 to i64), i64 ptrtoint ([6 x i32]* @reltable.name to i64)) to i32)], align 4

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i8* @name(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp ult i32 %0, 6
  br i1 %2, label %3, label %7

3:                                                ; preds = %1
  %4 = sext i32 %0 to i64
  %5 = shl i64 %4, 2
  %6 = call i8* @llvm.load.relative.i64(i8* bitcast ([6 x i32]* @reltable.name to i8*), i64 %5)
  br label %7

7:                                                ; preds = %1, %3
  %8 = phi i8* [ %6, %3 ], [ getelementptr inbounds ([6 x i8], [6 x i8]* @.str.6, i64 0, i64 0), %1 ]
  ret i8* %8
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn
define dso_local i32 @classify(i64 noundef %0) local_unnamed_addr #0 {
  switch i64 %0, label %7 [
    i64 -5000000000, label %8
    i64 -1, label %2
    i64 0, label %3
    i64 7, label %3
    i64 1000, label %4
    i64 3628800, label %5
    i64 4611686018427387904, label %6
  ]

2:                                                ; preds = %1
  br label %8

3:                                                ; preds = %1, %1
  br label %8

4:                                                ; preds = %1
  br label %8

5:                                                ; preds = %1
  br label %8

6:                                                ; preds = %1
  br label %8

7:                                                ; preds = %1
  br label %8

8:                                                ; preds = %1, %7, %6, %5, %4, %3, %2
  %9 = phi i32 [ 0, %7 ], [ 6, %6 ], [ 5, %5 ], [ 4, %4 ], [ 3, %3 ], [ 2, %2 ], [ 1, %1 ]
  ret i32 %9
}

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #1 {
  %1 = alloca [8 x i64], align 16
  br label %63

2:                                                ; preds = %63
  %3 = bitcast [8 x i64]* %1 to i8*
  call void @llvm.lifetime.start.p0i8(i64 64, i8* nonnull %3) #5
  %4 = getelementptr inbounds [8 x i64], [8 x i64]* %1, i64 0, i64 0
  br label %5

5:                                                ; preds = %52, %2
  %6 = phi i64* [ %4, %2 ], [ %53, %52 ]
  %7 = phi i8* [ getelementptr inbounds ([14 x i8], [14 x i8]* @main.factorial, i64 0, i64 0), %2 ], [ %54, %52 ]
  %8 = getelementptr inbounds i8, i8* %7, i64 1
  %9 = load i8, i8* %7, align 1, !tbaa !5
  %10 = sext i8 %9 to i32
  switch i32 %10, label %55 [
    i32 0, label %11
    i32 1, label %16
    i32 2, label %19
    i32 3, label %23
    i32 4, label %27
    i32 5, label %32
    i32 6, label %37
    i32 7, label %40
    i32 8, label %50
  ]

11:                                               ; preds = %5
  %12 = getelementptr inbounds i8, i8* %7, i64 2
  %13 = load i8, i8* %8, align 1, !tbaa !5
  %14 = sext i8 %13 to i64
  %15 = getelementptr inbounds i64, i64* %6, i64 1
  store i64 %14, i64* %15, align 8, !tbaa !8
  br label %52

16:                                               ; preds = %5
  %17 = load i64, i64* %6, align 8, !tbaa !8
  %18 = getelementptr inbounds i64, i64* %6, i64 1
  store i64 %17, i64* %18, align 8, !tbaa !8
  br label %52

19:                                               ; preds = %5
  %20 = load i64, i64* %6, align 8, !tbaa !8
  %21 = getelementptr inbounds i64, i64* %6, i64 -1
  %22 = load i64, i64* %21, align 8, !tbaa !8
  store i64 %22, i64* %6, align 8, !tbaa !8
  store i64 %20, i64* %21, align 8, !tbaa !8
  br label %52

23:                                               ; preds = %5
  %24 = getelementptr inbounds i64, i64* %6, i64 -1
  %25 = load i64, i64* %24, align 8, !tbaa !8
  %26 = getelementptr inbounds i64, i64* %6, i64 1
  store i64 %25, i64* %26, align 8, !tbaa !8
  br label %52

27:                                               ; preds = %5
  %28 = getelementptr inbounds i64, i64* %6, i64 -1
  %29 = load i64, i64* %6, align 8, !tbaa !8
  %30 = load i64, i64* %28, align 8, !tbaa !8
  %31 = add nsw i64 %30, %29
  store i64 %31, i64* %28, align 8, !tbaa !8
  br label %52

32:                                               ; preds = %5
  %33 = getelementptr inbounds i64, i64* %6, i64 -1
  %34 = load i64, i64* %6, align 8, !tbaa !8
  %35 = load i64, i64* %33, align 8, !tbaa !8
  %36 = mul nsw i64 %35, %34
  store i64 %36, i64* %33, align 8, !tbaa !8
  br label %52

37:                                               ; preds = %5
  %38 = load i64, i64* %6, align 8, !tbaa !8
  %39 = add nsw i64 %38, -1
  store i64 %39, i64* %6, align 8, !tbaa !8
  br label %52

40:                                               ; preds = %5
  %41 = getelementptr inbounds i64, i64* %6, i64 -1
  %42 = load i64, i64* %6, align 8, !tbaa !8
  %43 = icmp eq i64 %42, 0
  br i1 %43, label %47, label %44

44:                                               ; preds = %40
  %45 = load i8, i8* %8, align 1, !tbaa !5
  %46 = sext i8 %45 to i64
  br label %47

47:                                               ; preds = %44, %40
  %48 = phi i64 [ %46, %44 ], [ 1, %40 ]
  %49 = getelementptr inbounds i8, i8* %8, i64 %48
  br label %52

50:                                               ; preds = %5
  %51 = getelementptr inbounds i64, i64* %6, i64 -1
  br label %52

52:                                               ; preds = %50, %47, %37, %32, %27, %23, %19, %16, %11
  %53 = phi i64* [ %51, %50 ], [ %41, %47 ], [ %6, %37 ], [ %33, %32 ], [ %28, %27 ], [ %26, %23 ], [ %6, %19 ], [ %18, %16 ], [ %15, %11 ]
  %54 = phi i8* [ %8, %50 ], [ %49, %47 ], [ %8, %37 ], [ %8, %32 ], [ %8, %27 ], [ %8, %23 ], [ %8, %19 ], [ %8, %16 ], [ %12, %11 ]
  br label %5, !llvm.loop !10

55:                                               ; preds = %5
  %56 = load i64, i64* %6, align 8, !tbaa !8
  call void @llvm.lifetime.end.p0i8(i64 64, i8* nonnull %3) #5
  %57 = call i32 @classify(i64 noundef -5000000000)
  %58 = call i32 @classify(i64 noundef 7)
  %59 = call i32 @classify(i64 noundef 8)
  %60 = call i32 @classify(i64 noundef 4611686018427387904), !range !12
  %61 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([17 x i8], [17 x i8]* @.str.7, i64 0, i64 0), i64 noundef %56, i32 noundef %57, i32 noundef %58, i32 noundef %59, i32 noundef %60)
  %62 = call i32 @classify(i64 noundef %56)
  ret i32 %62

63:                                               ; preds = %0, %63
  %64 = phi i32 [ 0, %0 ], [ %67, %63 ]
  %65 = call i8* @name(i32 noundef %64)
  %66 = call i32 @puts(i8* noundef nonnull dereferenceable(1) %65)
  %67 = add nuw nsw i32 %64, 1
  %68 = icmp eq i32 %67, 7
  br i1 %68, label %2, label %63, !llvm.loop !13
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: nofree nounwind
declare noundef i32 @puts(i8* nocapture noundef readonly) local_unnamed_addr #3

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #3

; Function Attrs: argmemonly nofree nosync nounwind readonly willreturn
declare i8* @llvm.load.relative.i64(i8*, i64) #4

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly nofree nosync nounwind readonly willreturn }
attributes #5 = { nounwind }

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
!8 = !{!9, !9, i64 0}
!9 = !{!"long", !6, i64 0}
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = !{i32 0, i32 7}
!13 = distinct !{!13, !14, !11}
!14 = !{!"llvm.loop.mustprogress"}
