; ModuleID = 'sorting.c'
source_filename = "sorting.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.person = type { ptr, i16 }

@.str = private unnamed_addr constant [5 x i8] c"%d%c\00", align 1
@people = internal global [5 x %struct.person] [%struct.person { ptr @.str.2, i16 36 }, %struct.person { ptr @.str.3, i16 85 }, %struct.person { ptr @.str.4, i16 41 }, %struct.person { ptr @.str.5, i16 72 }, %struct.person { ptr @.str.6, i16 20 }], align 16
@stdout = external global ptr, align 8
@.str.1 = private unnamed_addr constant [8 x i8] c"%-9s%d\0A\00", align 1
@.str.2 = private unnamed_addr constant [4 x i8] c"Ada\00", align 1
@.str.3 = private unnamed_addr constant [6 x i8] c"Grace\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"Alan\00", align 1
@.str.5 = private unnamed_addr constant [7 x i8] c"Edsger\00", align 1
@.str.6 = private unnamed_addr constant [9 x i8] c"Evariste\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca [20 x i32], align 16
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  store i32 7, ptr %3, align 4
  store i32 0, ptr %4, align 4
  br label %7

7:                                                ; preds = %20, %0
  %8 = load i32, ptr %4, align 4
  %9 = icmp slt i32 %8, 20
  br i1 %9, label %10, label %23

10:                                               ; preds = %7
  %11 = load i32, ptr %3, align 4
  %12 = mul i32 %11, 1103515245
  %13 = add i32 %12, 12345
  store i32 %13, ptr %3, align 4
  %14 = lshr i32 %13, 16
  %15 = srem i32 %14, 200
  %16 = sub nsw i32 %15, 100
  %17 = load i32, ptr %4, align 4
  %18 = sext i32 %17 to i64
  %19 = getelementptr inbounds [20 x i32], ptr %2, i64 0, i64 %18
  store i32 %16, ptr %19, align 4
  br label %20

20:                                               ; preds = %10
  %21 = load i32, ptr %4, align 4
  %22 = add nsw i32 %21, 1
  store i32 %22, ptr %4, align 4
  br label %7, !llvm.loop !6

23:                                               ; preds = %7
  %24 = getelementptr inbounds [20 x i32], ptr %2, i64 0, i64 0
  %25 = getelementptr inbounds [20 x i32], ptr %2, i64 0, i64 0
  %26 = getelementptr inbounds i32, ptr %25, i64 20
  call void @quicksort(ptr noundef %24, ptr noundef %26)
  store i32 0, ptr %5, align 4
  br label %27

27:                                               ; preds = %40, %23
  %28 = load i32, ptr %5, align 4
  %29 = icmp slt i32 %28, 20
  br i1 %29, label %30, label %43

30:                                               ; preds = %27
  %31 = load i32, ptr %5, align 4
  %32 = sext i32 %31 to i64
  %33 = getelementptr inbounds [20 x i32], ptr %2, i64 0, i64 %32
  %34 = load i32, ptr %33, align 4
  %35 = load i32, ptr %5, align 4
  %36 = icmp eq i32 %35, 19
  %37 = zext i1 %36 to i64
  %38 = select i1 %36, i32 10, i32 32
  %39 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([5 x i8], ptr @.str, i64 0, i64 0), i32 noundef %34, i32 noundef %38)
  br label %40

40:                                               ; preds = %30
  %41 = load i32, ptr %5, align 4
  %42 = add nsw i32 %41, 1
  store i32 %42, ptr %5, align 4
  br label %27, !llvm.loop !8

43:                                               ; preds = %27
  call void @qsort(ptr noundef getelementptr inbounds ([5 x %struct.person], ptr @people, i64 0, i64 0), i64 noundef 5, i64 noundef 16, ptr noundef @by_age)
  store i32 0, ptr %6, align 4
  br label %44

44:                                               ; preds = %61, %43
  %45 = load i32, ptr %6, align 4
  %46 = icmp slt i32 %45, 5
  br i1 %46, label %47, label %64

47:                                               ; preds = %44
  %48 = load ptr, ptr @stdout, align 8
  %49 = load i32, ptr %6, align 4
  %50 = sext i32 %49 to i64
  %51 = getelementptr inbounds [5 x %struct.person], ptr @people, i64 0, i64 %50
  %52 = getelementptr inbounds %struct.person, ptr %51, i32 0, i32 0
  %53 = load ptr, ptr %52, align 16
  %54 = load i32, ptr %6, align 4
  %55 = sext i32 %54 to i64
  %56 = getelementptr inbounds [5 x %struct.person], ptr @people, i64 0, i64 %55
  %57 = getelementptr inbounds %struct.person, ptr %56, i32 0, i32 1
  %58 = load i16, ptr %57, align 8
  %59 = sext i16 %58 to i32
  %60 = call i32 (ptr, ptr, ...) @fprintf(ptr noundef %48, ptr noundef getelementptr inbounds ([8 x i8], ptr @.str.1, i64 0, i64 0), ptr noundef %53, i32 noundef %59)
  br label %61

61:                                               ; preds = %47
  %62 = load i32, ptr %6, align 4
  %63 = add nsw i32 %62, 1
  store i32 %63, ptr %6, align 4
  br label %44, !llvm.loop !9

64:                                               ; preds = %44
  ret i32 0
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @quicksort(ptr noundef %0, ptr noundef %1) #0 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
  store ptr %1, ptr %4, align 8
  %8 = load ptr, ptr %4, align 8
  %9 = load ptr, ptr %3, align 8
  %10 = ptrtoint ptr %8 to i64
  %11 = ptrtoint ptr %9 to i64
  %12 = sub i64 %10, %11
  %13 = sdiv exact i64 %12, 4
  %14 = icmp slt i64 %13, 2
  br i1 %14, label %15, label %16

15:                                               ; preds = %2
  br label %49

16:                                               ; preds = %2
  %17 = load ptr, ptr %3, align 8
  store ptr %17, ptr %5, align 8
  %18 = load ptr, ptr %3, align 8
  store ptr %18, ptr %6, align 8
  br label %19

19:                                               ; preds = %40, %16
  %20 = load ptr, ptr %6, align 8
  %21 = load ptr, ptr %4, align 8
  %22 = icmp ult ptr %20, %21
  br i1 %22, label %23, label %43

23:                                               ; preds = %19
  %24 = load ptr, ptr %6, align 8
  %25 = load i32, ptr %24, align 4
  %26 = load ptr, ptr %4, align 8
  %27 = getelementptr inbounds i32, ptr %26, i64 -1
  %28 = load i32, ptr %27, align 4
  %29 = icmp sgt i32 %25, %28
  br i1 %29, label %30, label %31

30:                                               ; preds = %23
  br label %40

31:                                               ; preds = %23
  %32 = load ptr, ptr %6, align 8
  %33 = load i32, ptr %32, align 4
  store i32 %33, ptr %7, align 4
  %34 = load ptr, ptr %5, align 8
  %35 = load i32, ptr %34, align 4
  %36 = load ptr, ptr %6, align 8
  store i32 %35, ptr %36, align 4
  %37 = load i32, ptr %7, align 4
  %38 = load ptr, ptr %5, align 8
  %39 = getelementptr inbounds i32, ptr %38, i32 1
  store ptr %39, ptr %5, align 8
  store i32 %37, ptr %38, align 4
  br label %40

40:                                               ; preds = %31, %30
  %41 = load ptr, ptr %6, align 8
  %42 = getelementptr inbounds i32, ptr %41, i32 1
  store ptr %42, ptr %6, align 8
  br label %19, !llvm.loop !10

43:                                               ; preds = %19
  %44 = load ptr, ptr %3, align 8
  %45 = load ptr, ptr %5, align 8
  %46 = getelementptr inbounds i32, ptr %45, i64 -1
  call void @quicksort(ptr noundef %44, ptr noundef %46)
  %47 = load ptr, ptr %5, align 8
  %48 = load ptr, ptr %4, align 8
  call void @quicksort(ptr noundef %47, ptr noundef %48)
  br label %49

49:                                               ; preds = %43, %15
  ret void
}

declare i32 @printf(ptr noundef, ...) #1

declare void @qsort(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @by_age(ptr noundef %0, ptr noundef %1) #0 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
  store ptr %1, ptr %4, align 8
  %5 = load ptr, ptr %3, align 8
  %6 = getelementptr inbounds %struct.person, ptr %5, i32 0, i32 1
  %7 = load i16, ptr %6, align 8
  %8 = sext i16 %7 to i32
  %9 = load ptr, ptr %4, align 8
  %10 = getelementptr inbounds %struct.person, ptr %9, i32 0, i32 1
  %11 = load i16, ptr %10, align 8
  %12 = sext i16 %11 to i32
  %13 = sub nsw i32 %8, %12
  ret i32 %13
}

declare i32 @fprintf(ptr noundef, ptr noundef, ...) #1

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
!9 = distinct !{!9, !7}
!10 = distinct !{!10, !7}
