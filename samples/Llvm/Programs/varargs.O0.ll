; ModuleID = 'varargs.c'
source_filename = "varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { i64, i64 }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@.str = private unnamed_addr constant [9 x i8] c"%ld %ld\0A\00", align 1
@.str.1 = private unnamed_addr constant [11 x i8] c"%s %c %ld\0A\00", align 1
@.str.2 = private unnamed_addr constant [5 x i8] c"text\00", align 1
@.str.3 = private unnamed_addr constant [26 x i8] c"%ld %d %d %d %d %d %d %d\0A\00", align 1
@.str.4 = private unnamed_addr constant [7 x i8] c"[%ld] \00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @nine(i8 noundef signext %0, i16 noundef signext %1, i32 noundef %2, i64 noundef %3, i8 noundef zeroext %4, i32 noundef %5, i8 noundef signext %6, i1 noundef zeroext %7, i64 noundef %8) #0 {
  %10 = alloca i8, align 1
  %11 = alloca i16, align 2
  %12 = alloca i32, align 4
  %13 = alloca i64, align 8
  %14 = alloca i8, align 1
  %15 = alloca i32, align 4
  %16 = alloca i8, align 1
  %17 = alloca i8, align 1
  %18 = alloca i64, align 8
  store i8 %0, ptr %10, align 1
  store i16 %1, ptr %11, align 2
  store i32 %2, ptr %12, align 4
  store i64 %3, ptr %13, align 8
  store i8 %4, ptr %14, align 1
  store i32 %5, ptr %15, align 4
  store i8 %6, ptr %16, align 1
  %19 = zext i1 %7 to i8
  store i8 %19, ptr %17, align 1
  store i64 %8, ptr %18, align 8
  %20 = load i8, ptr %10, align 1
  %21 = sext i8 %20 to i32
  %22 = load i16, ptr %11, align 2
  %23 = sext i16 %22 to i32
  %24 = mul nsw i32 2, %23
  %25 = add nsw i32 %21, %24
  %26 = load i32, ptr %12, align 4
  %27 = mul nsw i32 3, %26
  %28 = add nsw i32 %25, %27
  %29 = sext i32 %28 to i64
  %30 = load i64, ptr %13, align 8
  %31 = mul nsw i64 4, %30
  %32 = add nsw i64 %29, %31
  %33 = load i8, ptr %14, align 1
  %34 = zext i8 %33 to i32
  %35 = mul nsw i32 5, %34
  %36 = sext i32 %35 to i64
  %37 = add nsw i64 %32, %36
  %38 = load i32, ptr %15, align 4
  %39 = mul nsw i32 6, %38
  %40 = sext i32 %39 to i64
  %41 = add nsw i64 %37, %40
  %42 = load i8, ptr %16, align 1
  %43 = sext i8 %42 to i32
  %44 = mul nsw i32 7, %43
  %45 = sext i32 %44 to i64
  %46 = add nsw i64 %41, %45
  %47 = load i8, ptr %17, align 1
  %48 = trunc i8 %47 to i1
  %49 = zext i1 %48 to i32
  %50 = mul nsw i32 8, %49
  %51 = sext i32 %50 to i64
  %52 = add nsw i64 %46, %51
  %53 = load i64, ptr %18, align 8
  %54 = mul nsw i64 9, %53
  %55 = add nsw i64 %52, %54
  ret i64 %55
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.pair, align 8
  store i32 0, ptr %1, align 4
  %3 = call i64 (i32, ...) @twice_over(i32 noundef 2, i32 noundef 5, i32 noundef -6)
  %4 = call i64 (i32, ...) @twice_over(i32 noundef 9, i32 noundef 1, i32 noundef 2, i32 noundef 3, i32 noundef 4, i32 noundef 5, i32 noundef 6, i32 noundef 7, i32 noundef 8, i32 noundef 9)
  %5 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([9 x i8], ptr @.str, i64 0, i64 0), i64 noundef %3, i64 noundef %4)
  %6 = getelementptr inbounds %struct.pair, ptr %2, i32 0, i32 0
  store i64 6, ptr %6, align 8
  %7 = getelementptr inbounds %struct.pair, ptr %2, i32 0, i32 1
  store i64 7, ptr %7, align 8
  call void (i32, i32, i32, i32, i32, i32, ptr, ...) @report(i32 noundef 1, i32 noundef 2, i32 noundef 3, i32 noundef 4, i32 noundef 5, i32 noundef 6, ptr noundef getelementptr inbounds ([11 x i8], ptr @.str.1, i64 0, i64 0), ptr noundef byval(%struct.pair) align 8 %2, ptr noundef getelementptr inbounds ([5 x i8], ptr @.str.2, i64 0, i64 0), i32 noundef 120, i64 noundef -1099511627776)
  %8 = call i64 @nine(i8 noundef signext -1, i16 noundef signext -2, i32 noundef 3, i64 noundef 4, i8 noundef zeroext -6, i32 noundef 6, i8 noundef signext -7, i1 noundef zeroext true, i64 noundef 8589934592)
  %9 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([26 x i8], ptr @.str.3, i64 0, i64 0), i64 noundef %8, i32 noundef 1, i32 noundef 2, i32 noundef 3, i32 noundef 4, i32 noundef 5, i32 noundef 6, i32 noundef 7)
  ret i32 3
}

declare i32 @printf(ptr noundef, ...) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @twice_over(i32 noundef %0, ...) #0 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca [1 x %struct.__va_list_tag], align 16
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0
  call void @llvm.va_start(ptr %8)
  %9 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %4, i64 0, i64 0
  %10 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0
  call void @llvm.va_copy(ptr %9, ptr %10)
  store i64 0, ptr %5, align 8
  store i32 0, ptr %6, align 4
  br label %11

11:                                               ; preds = %35, %1
  %12 = load i32, ptr %6, align 4
  %13 = load i32, ptr %2, align 4
  %14 = icmp slt i32 %12, %13
  br i1 %14, label %15, label %38

15:                                               ; preds = %11
  %16 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0
  %17 = getelementptr inbounds %struct.__va_list_tag, ptr %16, i32 0, i32 0
  %18 = load i32, ptr %17, align 16
  %19 = icmp ule i32 %18, 40
  br i1 %19, label %20, label %25

20:                                               ; preds = %15
  %21 = getelementptr inbounds %struct.__va_list_tag, ptr %16, i32 0, i32 3
  %22 = load ptr, ptr %21, align 16
  %23 = getelementptr i8, ptr %22, i32 %18
  %24 = add i32 %18, 8
  store i32 %24, ptr %17, align 16
  br label %29

25:                                               ; preds = %15
  %26 = getelementptr inbounds %struct.__va_list_tag, ptr %16, i32 0, i32 2
  %27 = load ptr, ptr %26, align 8
  %28 = getelementptr i8, ptr %27, i32 8
  store ptr %28, ptr %26, align 8
  br label %29

29:                                               ; preds = %25, %20
  %30 = phi ptr [ %23, %20 ], [ %27, %25 ]
  %31 = load i32, ptr %30, align 4
  %32 = sext i32 %31 to i64
  %33 = load i64, ptr %5, align 8
  %34 = add nsw i64 %33, %32
  store i64 %34, ptr %5, align 8
  br label %35

35:                                               ; preds = %29
  %36 = load i32, ptr %6, align 4
  %37 = add nsw i32 %36, 1
  store i32 %37, ptr %6, align 4
  br label %11, !llvm.loop !6

38:                                               ; preds = %11
  store i32 0, ptr %7, align 4
  br label %39

39:                                               ; preds = %64, %38
  %40 = load i32, ptr %7, align 4
  %41 = load i32, ptr %2, align 4
  %42 = icmp slt i32 %40, %41
  br i1 %42, label %43, label %67

43:                                               ; preds = %39
  %44 = load i64, ptr %5, align 8
  %45 = mul nsw i64 %44, 3
  %46 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %4, i64 0, i64 0
  %47 = getelementptr inbounds %struct.__va_list_tag, ptr %46, i32 0, i32 0
  %48 = load i32, ptr %47, align 16
  %49 = icmp ule i32 %48, 40
  br i1 %49, label %50, label %55

50:                                               ; preds = %43
  %51 = getelementptr inbounds %struct.__va_list_tag, ptr %46, i32 0, i32 3
  %52 = load ptr, ptr %51, align 16
  %53 = getelementptr i8, ptr %52, i32 %48
  %54 = add i32 %48, 8
  store i32 %54, ptr %47, align 16
  br label %59

55:                                               ; preds = %43
  %56 = getelementptr inbounds %struct.__va_list_tag, ptr %46, i32 0, i32 2
  %57 = load ptr, ptr %56, align 8
  %58 = getelementptr i8, ptr %57, i32 8
  store ptr %58, ptr %56, align 8
  br label %59

59:                                               ; preds = %55, %50
  %60 = phi ptr [ %53, %50 ], [ %57, %55 ]
  %61 = load i32, ptr %60, align 4
  %62 = sext i32 %61 to i64
  %63 = sub nsw i64 %45, %62
  store i64 %63, ptr %5, align 8
  br label %64

64:                                               ; preds = %59
  %65 = load i32, ptr %7, align 4
  %66 = add nsw i32 %65, 1
  store i32 %66, ptr %7, align 4
  br label %39, !llvm.loop !8

67:                                               ; preds = %39
  %68 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %4, i64 0, i64 0
  call void @llvm.va_end(ptr %68)
  %69 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0
  call void @llvm.va_end(ptr %69)
  %70 = load i64, ptr %5, align 8
  ret i64 %70
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @report(i32 noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5, ptr noundef %6, ...) #0 {
  %8 = alloca i32, align 4
  %9 = alloca i32, align 4
  %10 = alloca i32, align 4
  %11 = alloca i32, align 4
  %12 = alloca i32, align 4
  %13 = alloca i32, align 4
  %14 = alloca ptr, align 8
  %15 = alloca [1 x %struct.__va_list_tag], align 16
  %16 = alloca %struct.pair, align 8
  store i32 %0, ptr %8, align 4
  store i32 %1, ptr %9, align 4
  store i32 %2, ptr %10, align 4
  store i32 %3, ptr %11, align 4
  store i32 %4, ptr %12, align 4
  store i32 %5, ptr %13, align 4
  store ptr %6, ptr %14, align 8
  %17 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %15, i64 0, i64 0
  call void @llvm.va_start(ptr %17)
  %18 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %15, i64 0, i64 0
  %19 = getelementptr inbounds %struct.__va_list_tag, ptr %18, i32 0, i32 0
  %20 = load i32, ptr %19, align 16
  %21 = icmp ule i32 %20, 32
  br i1 %21, label %22, label %27

22:                                               ; preds = %7
  %23 = getelementptr inbounds %struct.__va_list_tag, ptr %18, i32 0, i32 3
  %24 = load ptr, ptr %23, align 16
  %25 = getelementptr i8, ptr %24, i32 %20
  %26 = add i32 %20, 16
  store i32 %26, ptr %19, align 16
  br label %31

27:                                               ; preds = %7
  %28 = getelementptr inbounds %struct.__va_list_tag, ptr %18, i32 0, i32 2
  %29 = load ptr, ptr %28, align 8
  %30 = getelementptr i8, ptr %29, i32 16
  store ptr %30, ptr %28, align 8
  br label %31

31:                                               ; preds = %27, %22
  %32 = phi ptr [ %25, %22 ], [ %29, %27 ]
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %16, ptr align 8 %32, i64 16, i1 false)
  %33 = load i32, ptr %8, align 4
  %34 = load i32, ptr %9, align 4
  %35 = add nsw i32 %33, %34
  %36 = load i32, ptr %10, align 4
  %37 = add nsw i32 %35, %36
  %38 = load i32, ptr %11, align 4
  %39 = add nsw i32 %37, %38
  %40 = load i32, ptr %12, align 4
  %41 = add nsw i32 %39, %40
  %42 = load i32, ptr %13, align 4
  %43 = add nsw i32 %41, %42
  %44 = sext i32 %43 to i64
  %45 = getelementptr inbounds %struct.pair, ptr %16, i32 0, i32 0
  %46 = load i64, ptr %45, align 8
  %47 = getelementptr inbounds %struct.pair, ptr %16, i32 0, i32 1
  %48 = load i64, ptr %47, align 8
  %49 = mul nsw i64 %46, %48
  %50 = add nsw i64 %44, %49
  %51 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([7 x i8], ptr @.str.4, i64 0, i64 0), i64 noundef %50)
  %52 = load ptr, ptr %14, align 8
  %53 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %15, i64 0, i64 0
  %54 = call i32 @vprintf(ptr noundef %52, ptr noundef %53)
  %55 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %15, i64 0, i64 0
  call void @llvm.va_end(ptr %55)
  ret void
}

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_start(ptr) #2

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_copy(ptr, ptr) #2

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_end(ptr) #2

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #3

declare i32 @vprintf(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind willreturn }
attributes #3 = { argmemonly nofree nounwind willreturn }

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
