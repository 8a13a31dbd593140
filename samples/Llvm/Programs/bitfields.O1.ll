; ModuleID = 'bitfields.c'
source_filename = "bitfields.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.header = type { [3 x i8] }

@headers = dso_local local_unnamed_addr global [2 x { i8, i8, i8 }] [{ i8, i8, i8 } { i8 -59, i8 9, i8 -6 }, { i8, i8, i8 } { i8 -7, i8 23, i8 0 }], align 1
@stamp = dso_local local_unnamed_addr global { i8, i8, i8, i8, i8 } { i8 -53, i8 -29, i8 35, i8 32, i8 -11 }, align 8
@wide = dso_local local_unnamed_addr global { i8, i8, i8, i8, i8, i8, i8 } { i8 -16, i8 -1, i8 -1, i8 -1, i8 -1, i8 -1, i8 27 }, align 8
@seed = dso_local global i32 1234567, align 4
@.str = private unnamed_addr constant [10 x i8] c"%u %d %u\0A\00", align 1
@.str.1 = private unnamed_addr constant [18 x i8] c"%ld %u %lu %d %d\0A\00", align 1
@.str.2 = private unnamed_addr constant [15 x i8] c"%ld %ld %d %d\0A\00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"%u\0A\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  br label %54

1:                                                ; preds = %54
  %2 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %3 = sext i32 %2 to i64
  %4 = load i40, i40* bitcast ({ i8, i8, i8, i8, i8 }* @stamp to i40*), align 8
  %5 = zext i40 %4 to i64
  %6 = add nsw i64 %5, %3
  %7 = trunc i64 %6 to i40
  %8 = and i40 %7, 34359738367
  %9 = lshr i40 %4, 35
  %10 = trunc i40 %9 to i32
  %11 = add nuw nsw i32 %10, 5
  %12 = zext i32 %11 to i40
  %13 = shl i40 %12, 35
  %14 = or i40 %13, %8
  store i40 %14, i40* bitcast ({ i8, i8, i8, i8, i8 }* @stamp to i40*), align 8
  %15 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %16 = sext i32 %15 to i64
  %17 = load i56, i56* bitcast ({ i8, i8, i8, i8, i8, i8, i8 }* @wide to i56*), align 8
  %18 = zext i56 %17 to i64
  %19 = add nsw i64 %18, %16
  %20 = trunc i64 %19 to i56
  %21 = and i56 %20, 1125899906842623
  %22 = and i56 %17, -1125899906842624
  %23 = or i56 %22, %21
  %24 = xor i56 %23, 4503599627370496
  store i56 %24, i56* bitcast ({ i8, i8, i8, i8, i8, i8, i8 }* @wide to i56*), align 8
  %25 = shl i64 %6, 29
  %26 = ashr exact i64 %25, 29
  %27 = and i32 %11, 31
  %28 = zext i56 %21 to i64
  %29 = shl i56 %17, 4
  %30 = ashr i56 %29, 54
  %31 = trunc i56 %30 to i32
  %32 = lshr i56 %17, 52
  %33 = trunc i56 %32 to i32
  %34 = and i32 %33, 1
  %35 = xor i32 %34, 1
  %36 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([18 x i8], [18 x i8]* @.str.1, i64 0, i64 0), i64 noundef %26, i32 noundef %27, i64 noundef %28, i32 noundef %31, i32 noundef %35)
  %37 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %38 = sext i32 %37 to i33
  %39 = mul nsw i33 %38, -3001
  %40 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %41 = sdiv i33 %39, 7
  %42 = sext i33 %41 to i64
  %43 = ashr i33 %39, 9
  %44 = sext i33 %43 to i64
  %45 = mul i32 %40, %40
  %46 = and i32 %45, 127
  %47 = and i32 %40, 127
  %48 = zext i32 %47 to i33
  %49 = icmp slt i33 %39, %48
  %50 = zext i1 %49 to i32
  %51 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([15 x i8], [15 x i8]* @.str.2, i64 0, i64 0), i64 noundef %42, i64 noundef %44, i32 noundef %46, i32 noundef %50)
  %52 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %53 = icmp eq i32 %52, 0
  br i1 %53, label %98, label %88

54:                                               ; preds = %0, %54
  %55 = phi i64 [ 0, %0 ], [ %86, %54 ]
  %56 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %57 = getelementptr inbounds [2 x %struct.header], [2 x %struct.header]* bitcast ([2 x { i8, i8, i8 }]* @headers to [2 x %struct.header]*), i64 0, i64 %55
  %58 = bitcast %struct.header* %57 to i24*
  %59 = load i24, i24* %58, align 1
  %60 = zext i24 %59 to i32
  %61 = add i32 %56, %60
  %62 = trunc i32 %61 to i24
  %63 = and i24 %62, 7
  %64 = and i24 %59, -4096
  %65 = shl i24 %59, 12
  %66 = ashr i24 %65, 15
  %67 = sdiv i24 %66, 3
  %68 = shl nsw i24 %67, 3
  %69 = and i24 %68, 4088
  %70 = or i24 %69, %63
  %71 = or i24 %70, %64
  store i24 %71, i24* %58, align 1
  %72 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %73 = lshr i24 %59, 12
  %74 = zext i24 %73 to i32
  %75 = xor i32 %72, %74
  %76 = trunc i32 %75 to i24
  %77 = shl i24 %76, 12
  %78 = or i24 %63, %69
  %79 = or i24 %78, %77
  store i24 %79, i24* %58, align 1
  %80 = zext i24 %63 to i32
  %81 = shl nuw i24 %69, 12
  %82 = ashr exact i24 %81, 15
  %83 = sext i24 %82 to i32
  %84 = and i32 %75, 4095
  %85 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([10 x i8], [10 x i8]* @.str, i64 0, i64 0), i32 noundef %80, i32 noundef %83, i32 noundef %84)
  %86 = add nuw nsw i64 %55, 1
  %87 = icmp eq i64 %55, 0
  br i1 %87, label %54, label %1, !llvm.loop !9

88:                                               ; preds = %1
  %89 = add i32 %52, -1
  %90 = zext i32 %89 to i33
  %91 = add i32 %52, -2
  %92 = zext i32 %91 to i33
  %93 = mul i33 %90, %92
  %94 = lshr i33 %93, 1
  %95 = trunc i33 %94 to i32
  %96 = add i32 %52, %95
  %97 = add i32 %96, -1
  br label %98

98:                                               ; preds = %88, %1
  %99 = phi i32 [ 0, %1 ], [ %97, %88 ]
  %100 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.3, i64 0, i64 0), i32 noundef %99)
  ret i32 0
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #1

attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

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
