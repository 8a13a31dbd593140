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
@main.factorial = internal constant [14 x i8] c"\00\01\00\0A\02\03\05\02\06\01\07\F9\08\09", align 1
@.str.7 = private unnamed_addr constant [17 x i8] c"%ld %d %d %d %d\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @name(i32 noundef %0) #0 {
  %2 = alloca ptr, align 8
  %3 = alloca i32, align 4
  store i32 %0, ptr %3, align 4
  %4 = load i32, ptr %3, align 4
  switch i32 %4, label %11 [
    i32 0, label %5
    i32 1, label %6
    i32 2, label %7
    i32 3, label %8
    i32 4, label %9
    i32 5, label %10
  ]

5:                                                ; preds = %1
  store ptr getelementptr inbounds ([5 x i8], ptr @.str, i64 0, i64 0), ptr %2, align 8
  br label %12

6:                                                ; preds = %1
  store ptr getelementptr inbounds ([4 x i8], ptr @.str.1, i64 0, i64 0), ptr %2, align 8
  br label %12

7:                                                ; preds = %1
  store ptr getelementptr inbounds ([5 x i8], ptr @.str.2, i64 0, i64 0), ptr %2, align 8
  br label %12

8:                                                ; preds = %1
  store ptr getelementptr inbounds ([5 x i8], ptr @.str.3, i64 0, i64 0), ptr %2, align 8
  br label %12

9:                                                ; preds = %1
  store ptr getelementptr inbounds ([4 x i8], ptr @.str.4, i64 0, i64 0), ptr %2, align 8
  br label %12

10:                                               ; preds = %1
  store ptr getelementptr inbounds ([4 x i8], ptr @.str.5, i64 0, i64 0), ptr %2, align 8
  br label %12

11:                                               ; preds = %1
  store ptr getelementptr inbounds ([6 x i8], ptr @.str.6, i64 0, i64 0), ptr %2, align 8
  br label %12

12:                                               ; preds = %11, %10, %9, %8, %7, %6, %5
  %13 = load ptr, ptr %2, align 8
  ret ptr %13
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @classify(i64 noundef %0) #0 {
  %2 = alloca i32, align 4
  %3 = alloca i64, align 8
  store i64 %0, ptr %3, align 8
  %4 = load i64, ptr %3, align 8
  switch i64 %4, label %11 [
    i64 -5000000000, label %5
    i64 -1, label %6
    i64 0, label %7
    i64 7, label %7
    i64 1000, label %8
    i64 3628800, label %9
    i64 4611686018427387904, label %10
  ]

5:                                                ; preds = %1
  store i32 1, ptr %2, align 4
  br label %12

6:                                                ; preds = %1
  store i32 2, ptr %2, align 4
  br label %12

7:                                                ; preds = %1, %1
  store i32 3, ptr %2, align 4
  br label %12

8:                                                ; preds = %1
  store i32 4, ptr %2, align 4
  br label %12

9:                                                ; preds = %1
  store i32 5, ptr %2, align 4
  br label %12

10:                                               ; preds = %1
  store i32 6, ptr %2, align 4
  br label %12

11:                                               ; preds = %1
  store i32 0, ptr %2, align 4
  br label %12

12:                                               ; preds = %11, %10, %9, %8, %7, %6, %5
  %13 = load i32, ptr %2, align 4
  ret i32 %13
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca i64, align 8
  store i32 0, ptr %1, align 4
  store i32 0, ptr %2, align 4
  br label %4

4:                                                ; preds = %11, %0
  %5 = load i32, ptr %2, align 4
  %6 = icmp ule i32 %5, 6
  br i1 %6, label %7, label %14

7:                                                ; preds = %4
  %8 = load i32, ptr %2, align 4
  %9 = call ptr @name(i32 noundef %8)
  %10 = call i32 @puts(ptr noundef %9)
  br label %11

11:                                               ; preds = %7
  %12 = load i32, ptr %2, align 4
  %13 = add i32 %12, 1
  store i32 %13, ptr %2, align 4
  br label %4, !llvm.loop !6

14:                                               ; preds = %4
  %15 = call i64 @run(ptr noundef getelementptr inbounds ([14 x i8], ptr @main.factorial, i64 0, i64 0))
  store i64 %15, ptr %3, align 8
  %16 = load i64, ptr %3, align 8
  %17 = call i32 @classify(i64 noundef -5000000000)
  %18 = call i32 @classify(i64 noundef 7)
  %19 = call i32 @classify(i64 noundef 8)
  %20 = call i32 @classify(i64 noundef 4611686018427387904)
  %21 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([17 x i8], ptr @.str.7, i64 0, i64 0), i64 noundef %16, i32 noundef %17, i32 noundef %18, i32 noundef %19, i32 noundef %20)
  %22 = load i64, ptr %3, align 8
  %23 = call i32 @classify(i64 noundef %22)
  ret i32 %23
}

declare i32 @puts(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @run(ptr noundef %0) #0 {
  %2 = alloca ptr, align 8
  %3 = alloca [8 x i64], align 16
  %4 = alloca ptr, align 8
  %5 = alloca i64, align 8
  store ptr %0, ptr %2, align 8
  %6 = getelementptr inbounds [8 x i64], ptr %3, i64 0, i64 0
  store ptr %6, ptr %4, align 8
  br label %7

7:                                                ; preds = %87, %1
  %8 = load ptr, ptr %2, align 8
  %9 = getelementptr inbounds i8, ptr %8, i32 1
  store ptr %9, ptr %2, align 8
  %10 = load i8, ptr %8, align 1
  %11 = sext i8 %10 to i32
  switch i32 %11, label %84 [
    i32 0, label %12
    i32 1, label %19
    i32 2, label %26
    i32 3, label %36
    i32 4, label %44
    i32 5, label %53
    i32 6, label %62
    i32 7, label %66
    i32 8, label %81
  ]

12:                                               ; preds = %7
  %13 = load ptr, ptr %2, align 8
  %14 = getelementptr inbounds i8, ptr %13, i32 1
  store ptr %14, ptr %2, align 8
  %15 = load i8, ptr %13, align 1
  %16 = sext i8 %15 to i64
  %17 = load ptr, ptr %4, align 8
  %18 = getelementptr inbounds i64, ptr %17, i32 1
  store ptr %18, ptr %4, align 8
  store i64 %16, ptr %18, align 8
  br label %87

19:                                               ; preds = %7
  %20 = load ptr, ptr %4, align 8
  %21 = load i64, ptr %20, align 8
  %22 = load ptr, ptr %4, align 8
  %23 = getelementptr inbounds i64, ptr %22, i64 1
  store i64 %21, ptr %23, align 8
  %24 = load ptr, ptr %4, align 8
  %25 = getelementptr inbounds i64, ptr %24, i32 1
  store ptr %25, ptr %4, align 8
  br label %87

26:                                               ; preds = %7
  %27 = load ptr, ptr %4, align 8
  %28 = load i64, ptr %27, align 8
  store i64 %28, ptr %5, align 8
  %29 = load ptr, ptr %4, align 8
  %30 = getelementptr inbounds i64, ptr %29, i64 -1
  %31 = load i64, ptr %30, align 8
  %32 = load ptr, ptr %4, align 8
  store i64 %31, ptr %32, align 8
  %33 = load i64, ptr %5, align 8
  %34 = load ptr, ptr %4, align 8
  %35 = getelementptr inbounds i64, ptr %34, i64 -1
  store i64 %33, ptr %35, align 8
  br label %87

36:                                               ; preds = %7
  %37 = load ptr, ptr %4, align 8
  %38 = getelementptr inbounds i64, ptr %37, i64 -1
  %39 = load i64, ptr %38, align 8
  %40 = load ptr, ptr %4, align 8
  %41 = getelementptr inbounds i64, ptr %40, i64 1
  store i64 %39, ptr %41, align 8
  %42 = load ptr, ptr %4, align 8
  %43 = getelementptr inbounds i64, ptr %42, i32 1
  store ptr %43, ptr %4, align 8
  br label %87

44:                                               ; preds = %7
  %45 = load ptr, ptr %4, align 8
  %46 = getelementptr inbounds i64, ptr %45, i32 -1
  store ptr %46, ptr %4, align 8
  %47 = load ptr, ptr %4, align 8
  %48 = getelementptr inbounds i64, ptr %47, i64 1
  %49 = load i64, ptr %48, align 8
  %50 = load ptr, ptr %4, align 8
  %51 = load i64, ptr %50, align 8
  %52 = add nsw i64 %51, %49
  store i64 %52, ptr %50, align 8
  br label %87

53:                                               ; preds = %7
  %54 = load ptr, ptr %4, align 8
  %55 = getelementptr inbounds i64, ptr %54, i32 -1
  store ptr %55, ptr %4, align 8
  %56 = load ptr, ptr %4, align 8
  %57 = getelementptr inbounds i64, ptr %56, i64 1
  %58 = load i64, ptr %57, align 8
  %59 = load ptr, ptr %4, align 8
  %60 = load i64, ptr %59, align 8
  %61 = mul nsw i64 %60, %58
  store i64 %61, ptr %59, align 8
  br label %87

62:                                               ; preds = %7
  %63 = load ptr, ptr %4, align 8
  %64 = load i64, ptr %63, align 8
  %65 = add nsw i64 %64, -1
  store i64 %65, ptr %63, align 8
  br label %87

66:                                               ; preds = %7
  %67 = load ptr, ptr %4, align 8
  %68 = getelementptr inbounds i64, ptr %67, i32 -1
  store ptr %68, ptr %4, align 8
  %69 = load i64, ptr %67, align 8
  %70 = icmp ne i64 %69, 0
  br i1 %70, label %71, label %75

71:                                               ; preds = %66
  %72 = load ptr, ptr %2, align 8
  %73 = load i8, ptr %72, align 1
  %74 = sext i8 %73 to i32
  br label %76

75:                                               ; preds = %66
  br label %76

76:                                               ; preds = %75, %71
  %77 = phi i32 [ %74, %71 ], [ 1, %75 ]
  %78 = load ptr, ptr %2, align 8
  %79 = sext i32 %77 to i64
  %80 = getelementptr inbounds i8, ptr %78, i64 %79
  store ptr %80, ptr %2, align 8
  br label %87

81:                                               ; preds = %7
  %82 = load ptr, ptr %4, align 8
  %83 = getelementptr inbounds i64, ptr %82, i32 -1
  store ptr %83, ptr %4, align 8
  br label %87

84:                                               ; preds = %7
  %85 = load ptr, ptr %4, align 8
  %86 = load i64, ptr %85, align 8
  ret i64 %86

87:                                               ; preds = %81, %76, %62, %53, %44, %36, %26, %19, %12
  br label %7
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
