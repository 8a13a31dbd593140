; ModuleID = 'bitfields.c'
source_filename = "bitfields.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.header = type { [3 x i8] }

@headers = dso_local global [2 x { i8, i8, i8 }] [{ i8, i8, i8 } { i8 -59, i8 9, i8 -6 }, { i8, i8, i8 } { i8 -7, i8 23, i8 0 }], align 1
@stamp = dso_local global { i8, i8, i8, i8, i8 } { i8 -53, i8 -29, i8 35, i8 32, i8 -11 }, align 1
@wide = dso_local global { i8, i8, i8, i8, i8, i8, i8 } { i8 -16, i8 -1, i8 -1, i8 -1, i8 -1, i8 -1, i8 27 }, align 1
@seed = dso_local global i32 1234567, align 4
@.str = private unnamed_addr constant [10 x i8] c"%u %d %u\0A\00", align 1
@.str.1 = private unnamed_addr constant [18 x i8] c"%ld %u %lu %d %d\0A\00", align 1
@.str.2 = private unnamed_addr constant [15 x i8] c"%ld %ld %d %d\0A\00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"%u\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca i33, align 8
  %4 = alloca i7, align 1
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  store i32 0, ptr %2, align 4
  br label %8

8:                                                ; preds = %78, %0
  %9 = load i32, ptr %2, align 4
  %10 = icmp slt i32 %9, 2
  br i1 %10, label %11, label %81

11:                                               ; preds = %8
  %12 = load volatile i32, ptr @seed, align 4
  %13 = load i32, ptr %2, align 4
  %14 = sext i32 %13 to i64
  %15 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %14
  %16 = load i24, ptr %15, align 1
  %17 = and i24 %16, 7
  %18 = zext i24 %17 to i32
  %19 = add nsw i32 %18, %12
  %20 = trunc i32 %19 to i24
  %21 = load i24, ptr %15, align 1
  %22 = and i24 %20, 7
  %23 = and i24 %21, -8
  %24 = or i24 %23, %22
  store i24 %24, ptr %15, align 1
  %25 = zext i24 %22 to i32
  %26 = load i32, ptr %2, align 4
  %27 = sext i32 %26 to i64
  %28 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %27
  %29 = load i24, ptr %28, align 1
  %30 = shl i24 %29, 12
  %31 = ashr i24 %30, 15
  %32 = sext i24 %31 to i32
  %33 = sdiv i32 %32, 3
  %34 = trunc i32 %33 to i24
  %35 = load i24, ptr %28, align 1
  %36 = and i24 %34, 511
  %37 = shl i24 %36, 3
  %38 = and i24 %35, -4089
  %39 = or i24 %38, %37
  store i24 %39, ptr %28, align 1
  %40 = shl i24 %36, 15
  %41 = ashr i24 %40, 15
  %42 = sext i24 %41 to i32
  %43 = load volatile i32, ptr @seed, align 4
  %44 = load i32, ptr %2, align 4
  %45 = sext i32 %44 to i64
  %46 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %45
  %47 = load i24, ptr %46, align 1
  %48 = lshr i24 %47, 12
  %49 = zext i24 %48 to i32
  %50 = xor i32 %49, %43
  %51 = trunc i32 %50 to i24
  %52 = load i24, ptr %46, align 1
  %53 = and i24 %51, 4095
  %54 = shl i24 %53, 12
  %55 = and i24 %52, 4095
  %56 = or i24 %55, %54
  store i24 %56, ptr %46, align 1
  %57 = zext i24 %53 to i32
  %58 = load i32, ptr %2, align 4
  %59 = sext i32 %58 to i64
  %60 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %59
  %61 = load i24, ptr %60, align 1
  %62 = and i24 %61, 7
  %63 = zext i24 %62 to i32
  %64 = load i32, ptr %2, align 4
  %65 = sext i32 %64 to i64
  %66 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %65
  %67 = load i24, ptr %66, align 1
  %68 = shl i24 %67, 12
  %69 = ashr i24 %68, 15
  %70 = sext i24 %69 to i32
  %71 = load i32, ptr %2, align 4
  %72 = sext i32 %71 to i64
  %73 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %72
  %74 = load i24, ptr %73, align 1
  %75 = lshr i24 %74, 12
  %76 = zext i24 %75 to i32
  %77 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([10 x i8], ptr @.str, i64 0, i64 0), i32 noundef %63, i32 noundef %70, i32 noundef %76)
  br label %78

78:                                               ; preds = %11
  %79 = load i32, ptr %2, align 4
  %80 = add nsw i32 %79, 1
  store i32 %80, ptr %2, align 4
  br label %8, !llvm.loop !6

81:                                               ; preds = %8
  %82 = load volatile i32, ptr @seed, align 4
  %83 = sext i32 %82 to i64
  %84 = load i40, ptr @stamp, align 1
  %85 = shl i40 %84, 5
  %86 = ashr i40 %85, 5
  %87 = sext i40 %86 to i64
  %88 = add nsw i64 %87, %83
  %89 = trunc i64 %88 to i40
  %90 = load i40, ptr @stamp, align 1
  %91 = and i40 %89, 34359738367
  %92 = and i40 %90, -34359738368
  %93 = or i40 %92, %91
  store i40 %93, ptr @stamp, align 1
  %94 = shl i40 %91, 5
  %95 = ashr i40 %94, 5
  %96 = sext i40 %95 to i64
  %97 = load i40, ptr @stamp, align 1
  %98 = lshr i40 %97, 35
  %99 = trunc i40 %98 to i32
  %100 = add nsw i32 %99, 5
  %101 = zext i32 %100 to i40
  %102 = load i40, ptr @stamp, align 1
  %103 = and i40 %101, 31
  %104 = shl i40 %103, 35
  %105 = and i40 %102, 34359738367
  %106 = or i40 %105, %104
  store i40 %106, ptr @stamp, align 1
  %107 = trunc i40 %103 to i32
  %108 = load volatile i32, ptr @seed, align 4
  %109 = sext i32 %108 to i64
  %110 = load i56, ptr @wide, align 1
  %111 = and i56 %110, 1125899906842623
  %112 = zext i56 %111 to i64
  %113 = add i64 %112, %109
  %114 = trunc i64 %113 to i56
  %115 = load i56, ptr @wide, align 1
  %116 = and i56 %114, 1125899906842623
  %117 = and i56 %115, -1125899906842624
  %118 = or i56 %117, %116
  store i56 %118, ptr @wide, align 1
  %119 = zext i56 %116 to i64
  %120 = load i56, ptr @wide, align 1
  %121 = lshr i56 %120, 52
  %122 = and i56 %121, 1
  %123 = trunc i56 %122 to i1
  %124 = xor i1 %123, true
  %125 = zext i1 %124 to i56
  %126 = load i56, ptr @wide, align 1
  %127 = shl i56 %125, 52
  %128 = and i56 %126, -4503599627370497
  %129 = or i56 %128, %127
  store i56 %129, ptr @wide, align 1
  %130 = trunc i56 %125 to i8
  %131 = trunc i8 %130 to i1
  %132 = load i40, ptr @stamp, align 1
  %133 = shl i40 %132, 5
  %134 = ashr i40 %133, 5
  %135 = sext i40 %134 to i64
  %136 = load i40, ptr @stamp, align 1
  %137 = lshr i40 %136, 35
  %138 = trunc i40 %137 to i32
  %139 = load i56, ptr @wide, align 1
  %140 = and i56 %139, 1125899906842623
  %141 = zext i56 %140 to i64
  %142 = load i56, ptr @wide, align 1
  %143 = shl i56 %142, 4
  %144 = ashr i56 %143, 54
  %145 = trunc i56 %144 to i32
  %146 = load i56, ptr @wide, align 1
  %147 = lshr i56 %146, 52
  %148 = and i56 %147, 1
  %149 = trunc i56 %148 to i1
  %150 = zext i1 %149 to i32
  %151 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([18 x i8], ptr @.str.1, i64 0, i64 0), i64 noundef %135, i32 noundef %138, i64 noundef %141, i32 noundef %145, i32 noundef %150)
  %152 = load volatile i32, ptr @seed, align 4
  %153 = sext i32 %152 to i33
  %154 = mul nsw i33 %153, -3001
  store i33 %154, ptr %3, align 8
  %155 = load volatile i32, ptr @seed, align 4
  %156 = trunc i32 %155 to i7
  store i7 %156, ptr %4, align 1
  %157 = load i33, ptr %3, align 8
  %158 = sdiv i33 %157, 7
  %159 = sext i33 %158 to i64
  %160 = load i33, ptr %3, align 8
  %161 = ashr i33 %160, 9
  %162 = sext i33 %161 to i64
  %163 = load i7, ptr %4, align 1
  %164 = load i7, ptr %4, align 1
  %165 = mul i7 %163, %164
  %166 = zext i7 %165 to i32
  %167 = load i33, ptr %3, align 8
  %168 = load i7, ptr %4, align 1
  %169 = zext i7 %168 to i33
  %170 = icmp slt i33 %167, %169
  %171 = zext i1 %170 to i32
  %172 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([15 x i8], ptr @.str.2, i64 0, i64 0), i64 noundef %159, i64 noundef %162, i32 noundef %166, i32 noundef %171)
  store i32 0, ptr %5, align 4
  store i32 0, ptr %6, align 4
  %173 = load volatile i32, ptr @seed, align 4
  store i32 %173, ptr %7, align 4
  br label %174

174:                                              ; preds = %182, %81
  %175 = load i32, ptr %6, align 4
  %176 = load i32, ptr %7, align 4
  %177 = icmp ult i32 %175, %176
  br i1 %177, label %178, label %185

178:                                              ; preds = %174
  %179 = load i32, ptr %6, align 4
  %180 = load i32, ptr %5, align 4
  %181 = add i32 %180, %179
  store i32 %181, ptr %5, align 4
  br label %182

182:                                              ; preds = %178
  %183 = load i32, ptr %6, align 4
  %184 = add i32 %183, 1
  store i32 %184, ptr %6, align 4
  br label %174, !llvm.loop !8

185:                                              ; preds = %174
  %186 = load i32, ptr %5, align 4
  %187 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([4 x i8], ptr @.str.3, i64 0, i64 0), i32 noundef %186)
  ret i32 0
}

declare i32 @printf(ptr noundef, ...) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.module.flags = !{!0, !1, !2, !3, !4}
!llvm.ident = !{!5}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = !{!"Debian clang version 14.0.6"}
!6 = distinct !{!6, !7}
!7 = !{!"llvm.loop.mustprogress"}
!8 = distinct !{!8, !7}
