; ModuleID = 'hashes.c'
source_filename = "hashes.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [13 x i8] c"hash-consing\00", align 1
@.str.1 = private unnamed_addr constant [13 x i8] c"%016lx %08x\0A\00", align 1
@.str.2 = private unnamed_addr constant [6 x i8] c"%08x\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i64, align 8
  store i32 0, ptr %1, align 4
  %3 = call i64 @fnv(ptr noundef getelementptr inbounds ([13 x i8], ptr @.str, i64 0, i64 0))
  store i64 %3, ptr %2, align 8
  %4 = load i64, ptr %2, align 8
  %5 = load i64, ptr %2, align 8
  %6 = trunc i64 %5 to i32
  %7 = call i32 @scramble(i32 noundef %6, i32 noundef 20)
  %8 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([13 x i8], ptr @.str.1, i64 0, i64 0), i64 noundef %4, i32 noundef %7)
  %9 = load i64, ptr %2, align 8
  %10 = urem i64 %9, 100
  %11 = trunc i64 %10 to i32
  ret i32 %11
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @fnv(ptr noundef %0) #0 {
  %2 = alloca ptr, align 8
  %3 = alloca i64, align 8
  store ptr %0, ptr %2, align 8
  store i64 -3750763034362895579, ptr %3, align 8
  br label %4

4:                                                ; preds = %8, %1
  %5 = load ptr, ptr %2, align 8
  %6 = load i8, ptr %5, align 1
  %7 = icmp ne i8 %6, 0
  br i1 %7, label %8, label %16

8:                                                ; preds = %4
  %9 = load i64, ptr %3, align 8
  %10 = load ptr, ptr %2, align 8
  %11 = getelementptr inbounds i8, ptr %10, i32 1
  store ptr %11, ptr %2, align 8
  %12 = load i8, ptr %10, align 1
  %13 = zext i8 %12 to i64
  %14 = xor i64 %9, %13
  %15 = mul i64 %14, 1099511628211
  store i64 %15, ptr %3, align 8
  br label %4, !llvm.loop !6

16:                                               ; preds = %4
  %17 = load i64, ptr %3, align 8
  ret i64 %17
}

declare i32 @printf(ptr noundef, ...) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @scramble(i32 noundef %0, i32 noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  %8 = alloca i32, align 4
  %9 = alloca i32, align 4
  %10 = alloca i32, align 4
  %11 = alloca i32, align 4
  %12 = alloca i32, align 4
  %13 = alloca i32, align 4
  %14 = alloca i32, align 4
  %15 = alloca i32, align 4
  %16 = alloca i32, align 4
  %17 = alloca i32, align 4
  %18 = alloca i32, align 4
  %19 = alloca i32, align 4
  %20 = alloca i32, align 4
  %21 = alloca i32, align 4
  store i32 %0, ptr %3, align 4
  store i32 %1, ptr %4, align 4
  %22 = load i32, ptr %3, align 4
  store i32 %22, ptr %5, align 4
  store i32 1, ptr %6, align 4
  store i32 2, ptr %7, align 4
  store i32 3, ptr %8, align 4
  store i32 4, ptr %9, align 4
  store i32 5, ptr %10, align 4
  store i32 6, ptr %11, align 4
  store i32 7, ptr %12, align 4
  store i32 8, ptr %13, align 4
  store i32 9, ptr %14, align 4
  store i32 10, ptr %15, align 4
  store i32 11, ptr %16, align 4
  store i32 12, ptr %17, align 4
  store i32 13, ptr %18, align 4
  store i32 14, ptr %19, align 4
  store i32 15, ptr %20, align 4
  br label %23

23:                                               ; preds = %141, %2
  %24 = load i32, ptr %4, align 4
  %25 = add nsw i32 %24, -1
  store i32 %25, ptr %4, align 4
  %26 = icmp ne i32 %24, 0
  br i1 %26, label %27, label %142

27:                                               ; preds = %23
  %28 = load i32, ptr %9, align 4
  %29 = load i32, ptr %5, align 4
  %30 = add i32 %29, %28
  store i32 %30, ptr %5, align 4
  %31 = load i32, ptr %17, align 4
  %32 = load i32, ptr %5, align 4
  %33 = xor i32 %31, %32
  %34 = shl i32 %33, 16
  %35 = load i32, ptr %17, align 4
  %36 = load i32, ptr %5, align 4
  %37 = xor i32 %35, %36
  %38 = lshr i32 %37, 16
  %39 = or i32 %34, %38
  store i32 %39, ptr %17, align 4
  %40 = load i32, ptr %17, align 4
  %41 = load i32, ptr %13, align 4
  %42 = add i32 %41, %40
  store i32 %42, ptr %13, align 4
  %43 = load i32, ptr %9, align 4
  %44 = load i32, ptr %13, align 4
  %45 = xor i32 %43, %44
  %46 = shl i32 %45, 7
  %47 = load i32, ptr %9, align 4
  %48 = load i32, ptr %13, align 4
  %49 = xor i32 %47, %48
  %50 = lshr i32 %49, 25
  %51 = or i32 %46, %50
  store i32 %51, ptr %9, align 4
  %52 = load i32, ptr %10, align 4
  %53 = load i32, ptr %6, align 4
  %54 = add i32 %53, %52
  store i32 %54, ptr %6, align 4
  %55 = load i32, ptr %18, align 4
  %56 = load i32, ptr %6, align 4
  %57 = xor i32 %55, %56
  %58 = shl i32 %57, 16
  %59 = load i32, ptr %18, align 4
  %60 = load i32, ptr %6, align 4
  %61 = xor i32 %59, %60
  %62 = lshr i32 %61, 16
  %63 = or i32 %58, %62
  store i32 %63, ptr %18, align 4
  %64 = load i32, ptr %18, align 4
  %65 = load i32, ptr %14, align 4
  %66 = add i32 %65, %64
  store i32 %66, ptr %14, align 4
  %67 = load i32, ptr %10, align 4
  %68 = load i32, ptr %14, align 4
  %69 = xor i32 %67, %68
  %70 = shl i32 %69, 7
  %71 = load i32, ptr %10, align 4
  %72 = load i32, ptr %14, align 4
  %73 = xor i32 %71, %72
  %74 = lshr i32 %73, 25
  %75 = or i32 %70, %74
  store i32 %75, ptr %10, align 4
  %76 = load i32, ptr %11, align 4
  %77 = load i32, ptr %7, align 4
  %78 = add i32 %77, %76
  store i32 %78, ptr %7, align 4
  %79 = load i32, ptr %19, align 4
  %80 = load i32, ptr %7, align 4
  %81 = xor i32 %79, %80
  %82 = shl i32 %81, 16
  %83 = load i32, ptr %19, align 4
  %84 = load i32, ptr %7, align 4
  %85 = xor i32 %83, %84
  %86 = lshr i32 %85, 16
  %87 = or i32 %82, %86
  store i32 %87, ptr %19, align 4
  %88 = load i32, ptr %19, align 4
  %89 = load i32, ptr %15, align 4
  %90 = add i32 %89, %88
  store i32 %90, ptr %15, align 4
  %91 = load i32, ptr %11, align 4
  %92 = load i32, ptr %15, align 4
  %93 = xor i32 %91, %92
  %94 = shl i32 %93, 7
  %95 = load i32, ptr %11, align 4
  %96 = load i32, ptr %15, align 4
  %97 = xor i32 %95, %96
  %98 = lshr i32 %97, 25
  %99 = or i32 %94, %98
  store i32 %99, ptr %11, align 4
  %100 = load i32, ptr %12, align 4
  %101 = load i32, ptr %8, align 4
  %102 = add i32 %101, %100
  store i32 %102, ptr %8, align 4
  %103 = load i32, ptr %20, align 4
  %104 = load i32, ptr %8, align 4
  %105 = xor i32 %103, %104
  %106 = shl i32 %105, 16
  %107 = load i32, ptr %20, align 4
  %108 = load i32, ptr %8, align 4
  %109 = xor i32 %107, %108
  %110 = lshr i32 %109, 16
  %111 = or i32 %106, %110
  store i32 %111, ptr %20, align 4
  %112 = load i32, ptr %20, align 4
  %113 = load i32, ptr %16, align 4
  %114 = add i32 %113, %112
  store i32 %114, ptr %16, align 4
  %115 = load i32, ptr %12, align 4
  %116 = load i32, ptr %16, align 4
  %117 = xor i32 %115, %116
  %118 = shl i32 %117, 7
  %119 = load i32, ptr %12, align 4
  %120 = load i32, ptr %16, align 4
  %121 = xor i32 %119, %120
  %122 = lshr i32 %121, 25
  %123 = or i32 %118, %122
  store i32 %123, ptr %12, align 4
  %124 = load i32, ptr %5, align 4
  store i32 %124, ptr %21, align 4
  %125 = load i32, ptr %6, align 4
  store i32 %125, ptr %5, align 4
  %126 = load i32, ptr %7, align 4
  store i32 %126, ptr %6, align 4
  %127 = load i32, ptr %8, align 4
  store i32 %127, ptr %7, align 4
  %128 = load i32, ptr %21, align 4
  store i32 %128, ptr %8, align 4
  %129 = load i32, ptr %4, align 4
  %130 = srem i32 %129, 8
  %131 = icmp eq i32 %130, 0
  br i1 %131, label %132, label %141

132:                                              ; preds = %27
  %133 = load i32, ptr %9, align 4
  %134 = load i32, ptr %10, align 4
  %135 = xor i32 %133, %134
  %136 = load i32, ptr %11, align 4
  %137 = xor i32 %135, %136
  %138 = load i32, ptr %12, align 4
  %139 = xor i32 %137, %138
  %140 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([6 x i8], ptr @.str.2, i64 0, i64 0), i32 noundef %139)
  br label %141

141:                                              ; preds = %132, %27
  br label %23, !llvm.loop !8

142:                                              ; preds = %23
  %143 = load i32, ptr %5, align 4
  %144 = load i32, ptr %6, align 4
  %145 = xor i32 %143, %144
  %146 = load i32, ptr %7, align 4
  %147 = xor i32 %145, %146
  %148 = load i32, ptr %8, align 4
  %149 = xor i32 %147, %148
  %150 = load i32, ptr %13, align 4
  %151 = xor i32 %149, %150
  %152 = load i32, ptr %14, align 4
  %153 = xor i32 %151, %152
  %154 = load i32, ptr %15, align 4
  %155 = xor i32 %153, %154
  %156 = load i32, ptr %16, align 4
  %157 = xor i32 %155, %156
  %158 = load i32, ptr %17, align 4
  %159 = xor i32 %157, %158
  %160 = load i32, ptr %18, align 4
  %161 = xor i32 %159, %160
  %162 = load i32, ptr %19, align 4
  %163 = xor i32 %161, %162
  %164 = load i32, ptr %20, align 4
  %165 = xor i32 %163, %164
  ret i32 %165
}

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
