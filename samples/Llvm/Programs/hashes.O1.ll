; ModuleID = 'hashes.c'
source_filename = "hashes.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str.1 = private unnamed_addr constant [13 x i8] c"%016lx %08x\0A\00", align 1
@.str.2 = private unnamed_addr constant [6 x i8] c"%08x\0A\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  br label %1

1:                                                ; preds = %50, %0
  %2 = phi i32 [ 19, %0 ], [ %51, %50 ]
  %3 = phi i32 [ 15, %0 ], [ %39, %50 ]
  %4 = phi i32 [ 14, %0 ], [ %33, %50 ]
  %5 = phi i32 [ 13, %0 ], [ %27, %50 ]
  %6 = phi i32 [ 12, %0 ], [ %21, %50 ]
  %7 = phi i32 [ 11, %0 ], [ %40, %50 ]
  %8 = phi i32 [ 10, %0 ], [ %34, %50 ]
  %9 = phi i32 [ 9, %0 ], [ %28, %50 ]
  %10 = phi i32 [ 8, %0 ], [ %22, %50 ]
  %11 = phi i32 [ 7, %0 ], [ %42, %50 ]
  %12 = phi i32 [ 6, %0 ], [ %36, %50 ]
  %13 = phi i32 [ 5, %0 ], [ %30, %50 ]
  %14 = phi i32 [ 4, %0 ], [ %24, %50 ]
  %15 = phi i32 [ 3, %0 ], [ %19, %50 ]
  %16 = phi i32 [ 2, %0 ], [ %37, %50 ]
  %17 = phi i32 [ 1, %0 ], [ %31, %50 ]
  %18 = phi i32 [ 538632055, %0 ], [ %25, %50 ]
  %19 = add i32 %18, %14
  %20 = xor i32 %19, %6
  %21 = call i32 @llvm.fshl.i32(i32 %20, i32 %20, i32 16) #3
  %22 = add i32 %21, %10
  %23 = xor i32 %22, %14
  %24 = call i32 @llvm.fshl.i32(i32 %23, i32 %23, i32 7) #3
  %25 = add i32 %17, %13
  %26 = xor i32 %25, %5
  %27 = call i32 @llvm.fshl.i32(i32 %26, i32 %26, i32 16) #3
  %28 = add i32 %27, %9
  %29 = xor i32 %28, %13
  %30 = call i32 @llvm.fshl.i32(i32 %29, i32 %29, i32 7) #3
  %31 = add i32 %16, %12
  %32 = xor i32 %31, %4
  %33 = call i32 @llvm.fshl.i32(i32 %32, i32 %32, i32 16) #3
  %34 = add i32 %33, %8
  %35 = xor i32 %34, %12
  %36 = call i32 @llvm.fshl.i32(i32 %35, i32 %35, i32 7) #3
  %37 = add i32 %15, %11
  %38 = xor i32 %37, %3
  %39 = call i32 @llvm.fshl.i32(i32 %38, i32 %38, i32 16) #3
  %40 = add i32 %39, %7
  %41 = xor i32 %40, %11
  %42 = call i32 @llvm.fshl.i32(i32 %41, i32 %41, i32 7) #3
  %43 = and i32 %2, 7
  %44 = icmp eq i32 %43, 0
  br i1 %44, label %45, label %50

45:                                               ; preds = %1
  %46 = xor i32 %36, %42
  %47 = xor i32 %46, %30
  %48 = xor i32 %47, %24
  %49 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([6 x i8], [6 x i8]* @.str.2, i64 0, i64 0), i32 noundef %48) #3
  br label %50

50:                                               ; preds = %45, %1
  %51 = add nsw i32 %2, -1
  %52 = icmp eq i32 %2, 0
  br i1 %52, label %53, label %1, !llvm.loop !5

53:                                               ; preds = %50
  %54 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([13 x i8], [13 x i8]* @.str.1, i64 0, i64 0), i64 noundef -6012454889553469577, i32 noundef -1176746278)
  ret i32 39
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.fshl.i32(i32, i32, i32) #2

attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = distinct !{!5, !6, !7}
!6 = !{!"llvm.loop.mustprogress"}
!7 = !{!"llvm.loop.unroll.disable"}
