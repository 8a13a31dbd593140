; ModuleID = 'bitfields.c'
source_filename = "bitfields.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.header = type { [3 x i8] }

@headers = dso_local local_unnamed_addr global [2 x { i8, i8, i8 }] [{ i8, i8, i8 } { i8 -59, i8 9, i8 -6 }, { i8, i8, i8 } { i8 -7, i8 23, i8 0 }], align 1
@stamp = dso_local local_unnamed_addr global { i8, i8, i8, i8, i8 } { i8 -53, i8 -29, i8 35, i8 32, i8 -11 }, align 8
@wide = dso_local local_unnamed_addr global { i8, i8, i8, i8, i8, i8, i8 } { i8 -16, i8 -1, i8 -1, i8 -1, i8 -1, i8 -1, i8 27 }, align 8
@run = dso_local local_unnamed_addr global { i64, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8 } { i64 1, i8 2, i8 0, i8 0, i8 -64, i8 4, i8 0, i8 0, i8 -128, i8 -6, i8 -1, i8 15 }, align 8
@seed = dso_local global i32 1234567, align 4
@.str = private unnamed_addr constant [10 x i8] c"%u %d %u\0A\00", align 1
@.str.1 = private unnamed_addr constant [18 x i8] c"%ld %u %lu %d %d\0A\00", align 1
@.str.2 = private unnamed_addr constant [15 x i8] c"%ld %ld %d %d\0A\00", align 1
@.str.3 = private unnamed_addr constant [16 x i8] c"%u %u %u %u %d\0A\00", align 1
@.str.4 = private unnamed_addr constant [12 x i8] c"%u %ld %lx\0A\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  br label %82

1:                                                ; preds = %82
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
  %53 = load i128, i128* bitcast (i8* getelementptr inbounds ({ i64, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8 }, { i64, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8 }* @run, i64 0, i32 1) to i128*), align 8
  %54 = lshr i128 %53, 32
  %55 = trunc i128 %54 to i32
  %56 = sub i32 %55, %52
  %57 = and i32 %56, 2147483647
  %58 = zext i32 %57 to i128
  %59 = shl nuw nsw i128 %58, 32
  %60 = and i128 %53, -19342803890462025645555713
  %61 = or i128 %59, %60
  %62 = shl i128 %53, 44
  %63 = ashr i128 %62, 108
  %64 = trunc i128 %63 to i32
  %65 = mul nsw i32 %64, 1000
  %66 = and i32 %65, 1048568
  %67 = zext i32 %66 to i128
  %68 = shl nuw nsw i128 %67, 64
  %69 = or i128 %61, %68
  store i128 %69, i128* bitcast (i8* getelementptr inbounds ({ i64, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8 }, { i64, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8 }* @run, i64 0, i32 1) to i128*), align 8
  %70 = trunc i128 %53 to i32
  %71 = and i32 %70, 1073741823
  %72 = lshr i32 %70, 30
  %73 = lshr i128 %53, 63
  %74 = trunc i128 %73 to i32
  %75 = and i32 %74, 1
  %76 = shl nuw i128 %67, 108
  %77 = ashr exact i128 %76, 108
  %78 = trunc i128 %77 to i32
  %79 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([16 x i8], [16 x i8]* @.str.3, i64 0, i64 0), i32 noundef %71, i32 noundef %72, i32 noundef %57, i32 noundef %75, i32 noundef %78)
  %80 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %81 = icmp eq i32 %80, 0
  br i1 %81, label %126, label %116

82:                                               ; preds = %0, %82
  %83 = phi i64 [ 0, %0 ], [ %114, %82 ]
  %84 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %85 = getelementptr inbounds [2 x %struct.header], [2 x %struct.header]* bitcast ([2 x { i8, i8, i8 }]* @headers to [2 x %struct.header]*), i64 0, i64 %83
  %86 = bitcast %struct.header* %85 to i24*
  %87 = load i24, i24* %86, align 1
  %88 = zext i24 %87 to i32
  %89 = add i32 %84, %88
  %90 = trunc i32 %89 to i24
  %91 = and i24 %90, 7
  %92 = and i24 %87, -4096
  %93 = shl i24 %87, 12
  %94 = ashr i24 %93, 15
  %95 = sdiv i24 %94, 3
  %96 = shl nsw i24 %95, 3
  %97 = and i24 %96, 4088
  %98 = or i24 %97, %91
  %99 = or i24 %98, %92
  store i24 %99, i24* %86, align 1
  %100 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %101 = lshr i24 %87, 12
  %102 = zext i24 %101 to i32
  %103 = xor i32 %100, %102
  %104 = trunc i32 %103 to i24
  %105 = shl i24 %104, 12
  %106 = or i24 %91, %97
  %107 = or i24 %106, %105
  store i24 %107, i24* %86, align 1
  %108 = zext i24 %91 to i32
  %109 = shl nuw i24 %97, 12
  %110 = ashr exact i24 %109, 15
  %111 = sext i24 %110 to i32
  %112 = and i32 %103, 4095
  %113 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([10 x i8], [10 x i8]* @.str, i64 0, i64 0), i32 noundef %108, i32 noundef %111, i32 noundef %112)
  %114 = add nuw nsw i64 %83, 1
  %115 = icmp eq i64 %83, 0
  br i1 %115, label %82, label %1, !llvm.loop !9

116:                                              ; preds = %1
  %117 = add i32 %80, -1
  %118 = zext i32 %117 to i33
  %119 = add i32 %80, -2
  %120 = zext i32 %119 to i33
  %121 = mul i33 %118, %120
  %122 = lshr i33 %121, 1
  %123 = trunc i33 %122 to i32
  %124 = add i32 %80, %123
  %125 = add i32 %124, -1
  br label %126

126:                                              ; preds = %116, %1
  %127 = phi i32 [ 0, %1 ], [ %125, %116 ]
  %128 = load volatile i32, i32* @seed, align 4, !tbaa !5
  %129 = sext i32 %128 to i64
  %130 = icmp sgt i32 %128, 0
  br i1 %130, label %131, label %141

131:                                              ; preds = %126
  %132 = add nsw i64 %129, -1
  %133 = zext i64 %132 to i65
  %134 = add nsw i64 %129, -2
  %135 = zext i64 %134 to i65
  %136 = mul i65 %133, %135
  %137 = lshr i65 %136, 1
  %138 = trunc i65 %137 to i64
  %139 = add i64 %129, %138
  %140 = add i64 %139, -1
  br label %141

141:                                              ; preds = %131, %126
  %142 = phi i64 [ 0, %126 ], [ %140, %131 ]
  %143 = zext i64 %142 to i128
  %144 = mul nsw i128 %143, -81985529216486895
  %145 = ashr i128 %144, 64
  %146 = trunc i128 %145 to i64
  %147 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([12 x i8], [12 x i8]* @.str.4, i64 0, i64 0), i32 noundef %127, i64 noundef %142, i64 noundef %146)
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
