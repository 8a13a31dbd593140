; ModuleID = 'arithmetic.c'
source_filename = "arithmetic.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@edges = dso_local global [11 x i64] [i64 1, i64 -1, i64 7, i64 -128, i64 255, i64 -32768, i64 2147483647, i64 -2147483648, i64 4294967295, i64 9223372036854775807, i64 -9223372036854775807], align 16
@.str = private unnamed_addr constant [22 x i8] c"%016lx %016lx %016lx\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i64, align 8
  %8 = alloca i64, align 8
  store i32 0, ptr %1, align 4
  store i32 0, ptr %2, align 4
  br label %9

9:                                                ; preds = %73, %0
  %10 = load i32, ptr %2, align 4
  %11 = icmp slt i32 %10, 11
  br i1 %11, label %12, label %76

12:                                               ; preds = %9
  store i64 0, ptr %3, align 8
  store i64 0, ptr %4, align 8
  store i64 0, ptr %5, align 8
  store i32 0, ptr %6, align 4
  br label %13

13:                                               ; preds = %65, %12
  %14 = load i32, ptr %6, align 4
  %15 = icmp slt i32 %14, 11
  br i1 %15, label %16, label %68

16:                                               ; preds = %13
  %17 = load i32, ptr %2, align 4
  %18 = sext i32 %17 to i64
  %19 = getelementptr inbounds [11 x i64], ptr @edges, i64 0, i64 %18
  %20 = load volatile i64, ptr %19, align 8
  store i64 %20, ptr %7, align 8
  %21 = load i32, ptr %6, align 4
  %22 = sext i32 %21 to i64
  %23 = getelementptr inbounds [11 x i64], ptr @edges, i64 0, i64 %22
  %24 = load volatile i64, ptr %23, align 8
  store i64 %24, ptr %8, align 8
  %25 = load i64, ptr %3, align 8
  %26 = mul i64 %25, 33
  %27 = load i64, ptr %7, align 8
  %28 = trunc i64 %27 to i8
  %29 = load i64, ptr %8, align 8
  %30 = trunc i64 %29 to i8
  %31 = call i64 @exercise_s8(i8 noundef signext %28, i8 noundef signext %30)
  %32 = load i64, ptr %7, align 8
  %33 = trunc i64 %32 to i16
  %34 = load i64, ptr %8, align 8
  %35 = trunc i64 %34 to i16
  %36 = call i64 @exercise_u16(i16 noundef zeroext %33, i16 noundef zeroext %35)
  %37 = xor i64 %31, %36
  %38 = add i64 %26, %37
  store i64 %38, ptr %3, align 8
  %39 = load i64, ptr %4, align 8
  %40 = mul i64 %39, 33
  %41 = load i64, ptr %7, align 8
  %42 = trunc i64 %41 to i32
  %43 = load i64, ptr %8, align 8
  %44 = trunc i64 %43 to i32
  %45 = call i64 @exercise_int(i32 noundef %42, i32 noundef %44)
  %46 = load i64, ptr %7, align 8
  %47 = trunc i64 %46 to i32
  %48 = load i64, ptr %8, align 8
  %49 = trunc i64 %48 to i32
  %50 = call i64 @exercise_unsigned(i32 noundef %47, i32 noundef %49)
  %51 = mul i64 5, %50
  %52 = xor i64 %45, %51
  %53 = add i64 %40, %52
  store i64 %53, ptr %4, align 8
  %54 = load i64, ptr %5, align 8
  %55 = mul i64 %54, 33
  %56 = load i64, ptr %7, align 8
  %57 = load i64, ptr %8, align 8
  %58 = call i64 @exercise_long(i64 noundef %56, i64 noundef %57)
  %59 = load i64, ptr %7, align 8
  %60 = load i64, ptr %8, align 8
  %61 = call i64 @exercise_u64(i64 noundef %59, i64 noundef %60)
  %62 = mul i64 9, %61
  %63 = xor i64 %58, %62
  %64 = add i64 %55, %63
  store i64 %64, ptr %5, align 8
  br label %65

65:                                               ; preds = %16
  %66 = load i32, ptr %6, align 4
  %67 = add nsw i32 %66, 1
  store i32 %67, ptr %6, align 4
  br label %13, !llvm.loop !6

68:                                               ; preds = %13
  %69 = load i64, ptr %3, align 8
  %70 = load i64, ptr %4, align 8
  %71 = load i64, ptr %5, align 8
  %72 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([22 x i8], ptr @.str, i64 0, i64 0), i64 noundef %69, i64 noundef %70, i64 noundef %71)
  br label %73

73:                                               ; preds = %68
  %74 = load i32, ptr %2, align 4
  %75 = add nsw i32 %74, 1
  store i32 %75, ptr %2, align 4
  br label %9, !llvm.loop !8

76:                                               ; preds = %9
  ret i32 0
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @exercise_s8(i8 noundef signext %0, i8 noundef signext %1) #0 {
  %3 = alloca i8, align 1
  %4 = alloca i8, align 1
  %5 = alloca i64, align 8
  store i8 %0, ptr %3, align 1
  store i8 %1, ptr %4, align 1
  %6 = load i8, ptr %3, align 1
  %7 = sext i8 %6 to i32
  %8 = load i8, ptr %4, align 1
  %9 = sext i8 %8 to i32
  %10 = icmp slt i32 %7, %9
  %11 = zext i1 %10 to i32
  %12 = load i8, ptr %3, align 1
  %13 = sext i8 %12 to i32
  %14 = icmp sge i32 %13, 7
  %15 = zext i1 %14 to i32
  %16 = mul nsw i32 2, %15
  %17 = add nsw i32 %11, %16
  %18 = sext i32 %17 to i64
  %19 = load i8, ptr %3, align 1
  %20 = sext i8 %19 to i32
  %21 = load i8, ptr %4, align 1
  %22 = sext i8 %21 to i32
  %23 = and i32 %22, 7
  %24 = ashr i32 %20, %23
  %25 = trunc i32 %24 to i8
  %26 = sext i8 %25 to i64
  %27 = mul i64 4, %26
  %28 = add i64 %18, %27
  %29 = load i8, ptr %3, align 1
  %30 = sext i8 %29 to i32
  %31 = sdiv i32 %30, 8
  %32 = trunc i32 %31 to i8
  %33 = sext i8 %32 to i64
  %34 = add i64 %28, %33
  store i64 %34, ptr %5, align 8
  %35 = load i8, ptr %4, align 1
  %36 = sext i8 %35 to i32
  %37 = icmp ne i32 %36, 0
  br i1 %37, label %38, label %62

38:                                               ; preds = %2
  %39 = load i8, ptr %4, align 1
  %40 = sext i8 %39 to i32
  %41 = icmp ne i32 %40, -1
  br i1 %41, label %42, label %62

42:                                               ; preds = %38
  %43 = load i64, ptr %5, align 8
  %44 = mul i64 %43, 31
  %45 = load i8, ptr %3, align 1
  %46 = sext i8 %45 to i32
  %47 = load i8, ptr %4, align 1
  %48 = sext i8 %47 to i32
  %49 = sdiv i32 %46, %48
  %50 = trunc i32 %49 to i8
  %51 = sext i8 %50 to i64
  %52 = add i64 %44, %51
  %53 = mul i64 %52, 31
  %54 = load i8, ptr %3, align 1
  %55 = sext i8 %54 to i32
  %56 = load i8, ptr %4, align 1
  %57 = sext i8 %56 to i32
  %58 = srem i32 %55, %57
  %59 = trunc i32 %58 to i8
  %60 = sext i8 %59 to i64
  %61 = add i64 %53, %60
  store i64 %61, ptr %5, align 8
  br label %62

62:                                               ; preds = %42, %38, %2
  %63 = load i64, ptr %5, align 8
  %64 = mul i64 %63, 31
  %65 = load i8, ptr %3, align 1
  %66 = sext i8 %65 to i64
  %67 = load i8, ptr %4, align 1
  %68 = sext i8 %67 to i64
  %69 = mul i64 %66, %68
  %70 = trunc i64 %69 to i8
  %71 = sext i8 %70 to i64
  %72 = add i64 %64, %71
  %73 = load i8, ptr %3, align 1
  %74 = sext i8 %73 to i64
  %75 = load i8, ptr %4, align 1
  %76 = sext i8 %75 to i32
  %77 = and i32 %76, 63
  %78 = zext i32 %77 to i64
  %79 = shl i64 %74, %78
  %80 = trunc i64 %79 to i8
  %81 = sext i8 %80 to i64
  %82 = add i64 %72, %81
  ret i64 %82
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @exercise_u16(i16 noundef zeroext %0, i16 noundef zeroext %1) #0 {
  %3 = alloca i16, align 2
  %4 = alloca i16, align 2
  %5 = alloca i64, align 8
  store i16 %0, ptr %3, align 2
  store i16 %1, ptr %4, align 2
  %6 = load i16, ptr %3, align 2
  %7 = zext i16 %6 to i32
  %8 = load i16, ptr %4, align 2
  %9 = zext i16 %8 to i32
  %10 = icmp slt i32 %7, %9
  %11 = zext i1 %10 to i32
  %12 = load i16, ptr %3, align 2
  %13 = zext i16 %12 to i32
  %14 = icmp sge i32 %13, 7
  %15 = zext i1 %14 to i32
  %16 = mul nsw i32 2, %15
  %17 = add nsw i32 %11, %16
  %18 = sext i32 %17 to i64
  %19 = load i16, ptr %3, align 2
  %20 = zext i16 %19 to i32
  %21 = load i16, ptr %4, align 2
  %22 = zext i16 %21 to i32
  %23 = and i32 %22, 7
  %24 = ashr i32 %20, %23
  %25 = trunc i32 %24 to i16
  %26 = zext i16 %25 to i64
  %27 = mul i64 4, %26
  %28 = add i64 %18, %27
  %29 = load i16, ptr %3, align 2
  %30 = zext i16 %29 to i32
  %31 = sdiv i32 %30, 8
  %32 = trunc i32 %31 to i16
  %33 = zext i16 %32 to i64
  %34 = add i64 %28, %33
  store i64 %34, ptr %5, align 8
  %35 = load i16, ptr %4, align 2
  %36 = zext i16 %35 to i32
  %37 = icmp ne i32 %36, 0
  br i1 %37, label %38, label %62

38:                                               ; preds = %2
  %39 = load i16, ptr %4, align 2
  %40 = zext i16 %39 to i32
  %41 = icmp ne i32 %40, 65535
  br i1 %41, label %42, label %62

42:                                               ; preds = %38
  %43 = load i64, ptr %5, align 8
  %44 = mul i64 %43, 31
  %45 = load i16, ptr %3, align 2
  %46 = zext i16 %45 to i32
  %47 = load i16, ptr %4, align 2
  %48 = zext i16 %47 to i32
  %49 = sdiv i32 %46, %48
  %50 = trunc i32 %49 to i16
  %51 = zext i16 %50 to i64
  %52 = add i64 %44, %51
  %53 = mul i64 %52, 31
  %54 = load i16, ptr %3, align 2
  %55 = zext i16 %54 to i32
  %56 = load i16, ptr %4, align 2
  %57 = zext i16 %56 to i32
  %58 = srem i32 %55, %57
  %59 = trunc i32 %58 to i16
  %60 = zext i16 %59 to i64
  %61 = add i64 %53, %60
  store i64 %61, ptr %5, align 8
  br label %62

62:                                               ; preds = %42, %38, %2
  %63 = load i64, ptr %5, align 8
  %64 = mul i64 %63, 31
  %65 = load i16, ptr %3, align 2
  %66 = zext i16 %65 to i64
  %67 = load i16, ptr %4, align 2
  %68 = zext i16 %67 to i64
  %69 = mul i64 %66, %68
  %70 = trunc i64 %69 to i16
  %71 = zext i16 %70 to i64
  %72 = add i64 %64, %71
  %73 = load i16, ptr %3, align 2
  %74 = zext i16 %73 to i64
  %75 = load i16, ptr %4, align 2
  %76 = zext i16 %75 to i32
  %77 = and i32 %76, 63
  %78 = zext i32 %77 to i64
  %79 = shl i64 %74, %78
  %80 = trunc i64 %79 to i16
  %81 = zext i16 %80 to i64
  %82 = add i64 %72, %81
  ret i64 %82
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @exercise_int(i32 noundef %0, i32 noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i64, align 8
  store i32 %0, ptr %3, align 4
  store i32 %1, ptr %4, align 4
  %6 = load i32, ptr %3, align 4
  %7 = load i32, ptr %4, align 4
  %8 = icmp slt i32 %6, %7
  %9 = zext i1 %8 to i32
  %10 = load i32, ptr %3, align 4
  %11 = icmp sge i32 %10, 7
  %12 = zext i1 %11 to i32
  %13 = mul nsw i32 2, %12
  %14 = add nsw i32 %9, %13
  %15 = sext i32 %14 to i64
  %16 = load i32, ptr %3, align 4
  %17 = load i32, ptr %4, align 4
  %18 = and i32 %17, 7
  %19 = ashr i32 %16, %18
  %20 = sext i32 %19 to i64
  %21 = mul i64 4, %20
  %22 = add i64 %15, %21
  %23 = load i32, ptr %3, align 4
  %24 = sdiv i32 %23, 8
  %25 = sext i32 %24 to i64
  %26 = add i64 %22, %25
  store i64 %26, ptr %5, align 8
  %27 = load i32, ptr %4, align 4
  %28 = icmp ne i32 %27, 0
  br i1 %28, label %29, label %46

29:                                               ; preds = %2
  %30 = load i32, ptr %4, align 4
  %31 = icmp ne i32 %30, -1
  br i1 %31, label %32, label %46

32:                                               ; preds = %29
  %33 = load i64, ptr %5, align 8
  %34 = mul i64 %33, 31
  %35 = load i32, ptr %3, align 4
  %36 = load i32, ptr %4, align 4
  %37 = sdiv i32 %35, %36
  %38 = sext i32 %37 to i64
  %39 = add i64 %34, %38
  %40 = mul i64 %39, 31
  %41 = load i32, ptr %3, align 4
  %42 = load i32, ptr %4, align 4
  %43 = srem i32 %41, %42
  %44 = sext i32 %43 to i64
  %45 = add i64 %40, %44
  store i64 %45, ptr %5, align 8
  br label %46

46:                                               ; preds = %32, %29, %2
  %47 = load i64, ptr %5, align 8
  %48 = mul i64 %47, 31
  %49 = load i32, ptr %3, align 4
  %50 = sext i32 %49 to i64
  %51 = load i32, ptr %4, align 4
  %52 = sext i32 %51 to i64
  %53 = mul i64 %50, %52
  %54 = trunc i64 %53 to i32
  %55 = sext i32 %54 to i64
  %56 = add i64 %48, %55
  %57 = load i32, ptr %3, align 4
  %58 = sext i32 %57 to i64
  %59 = load i32, ptr %4, align 4
  %60 = and i32 %59, 63
  %61 = zext i32 %60 to i64
  %62 = shl i64 %58, %61
  %63 = trunc i64 %62 to i32
  %64 = sext i32 %63 to i64
  %65 = add i64 %56, %64
  ret i64 %65
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @exercise_unsigned(i32 noundef %0, i32 noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i64, align 8
  store i32 %0, ptr %3, align 4
  store i32 %1, ptr %4, align 4
  %6 = load i32, ptr %3, align 4
  %7 = load i32, ptr %4, align 4
  %8 = icmp ult i32 %6, %7
  %9 = zext i1 %8 to i32
  %10 = load i32, ptr %3, align 4
  %11 = icmp uge i32 %10, 7
  %12 = zext i1 %11 to i32
  %13 = mul nsw i32 2, %12
  %14 = add nsw i32 %9, %13
  %15 = sext i32 %14 to i64
  %16 = load i32, ptr %3, align 4
  %17 = load i32, ptr %4, align 4
  %18 = and i32 %17, 7
  %19 = lshr i32 %16, %18
  %20 = zext i32 %19 to i64
  %21 = mul i64 4, %20
  %22 = add i64 %15, %21
  %23 = load i32, ptr %3, align 4
  %24 = udiv i32 %23, 8
  %25 = zext i32 %24 to i64
  %26 = add i64 %22, %25
  store i64 %26, ptr %5, align 8
  %27 = load i32, ptr %4, align 4
  %28 = icmp ne i32 %27, 0
  br i1 %28, label %29, label %46

29:                                               ; preds = %2
  %30 = load i32, ptr %4, align 4
  %31 = icmp ne i32 %30, -1
  br i1 %31, label %32, label %46

32:                                               ; preds = %29
  %33 = load i64, ptr %5, align 8
  %34 = mul i64 %33, 31
  %35 = load i32, ptr %3, align 4
  %36 = load i32, ptr %4, align 4
  %37 = udiv i32 %35, %36
  %38 = zext i32 %37 to i64
  %39 = add i64 %34, %38
  %40 = mul i64 %39, 31
  %41 = load i32, ptr %3, align 4
  %42 = load i32, ptr %4, align 4
  %43 = urem i32 %41, %42
  %44 = zext i32 %43 to i64
  %45 = add i64 %40, %44
  store i64 %45, ptr %5, align 8
  br label %46

46:                                               ; preds = %32, %29, %2
  %47 = load i64, ptr %5, align 8
  %48 = mul i64 %47, 31
  %49 = load i32, ptr %3, align 4
  %50 = zext i32 %49 to i64
  %51 = load i32, ptr %4, align 4
  %52 = zext i32 %51 to i64
  %53 = mul i64 %50, %52
  %54 = trunc i64 %53 to i32
  %55 = zext i32 %54 to i64
  %56 = add i64 %48, %55
  %57 = load i32, ptr %3, align 4
  %58 = zext i32 %57 to i64
  %59 = load i32, ptr %4, align 4
  %60 = and i32 %59, 63
  %61 = zext i32 %60 to i64
  %62 = shl i64 %58, %61
  %63 = trunc i64 %62 to i32
  %64 = zext i32 %63 to i64
  %65 = add i64 %56, %64
  ret i64 %65
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @exercise_long(i64 noundef %0, i64 noundef %1) #0 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  store i64 %0, ptr %3, align 8
  store i64 %1, ptr %4, align 8
  %6 = load i64, ptr %3, align 8
  %7 = load i64, ptr %4, align 8
  %8 = icmp slt i64 %6, %7
  %9 = zext i1 %8 to i32
  %10 = load i64, ptr %3, align 8
  %11 = icmp sge i64 %10, 7
  %12 = zext i1 %11 to i32
  %13 = mul nsw i32 2, %12
  %14 = add nsw i32 %9, %13
  %15 = sext i32 %14 to i64
  %16 = load i64, ptr %3, align 8
  %17 = load i64, ptr %4, align 8
  %18 = and i64 %17, 7
  %19 = ashr i64 %16, %18
  %20 = mul i64 4, %19
  %21 = add i64 %15, %20
  %22 = load i64, ptr %3, align 8
  %23 = sdiv i64 %22, 8
  %24 = add i64 %21, %23
  store i64 %24, ptr %5, align 8
  %25 = load i64, ptr %4, align 8
  %26 = icmp ne i64 %25, 0
  br i1 %26, label %27, label %42

27:                                               ; preds = %2
  %28 = load i64, ptr %4, align 8
  %29 = icmp ne i64 %28, -1
  br i1 %29, label %30, label %42

30:                                               ; preds = %27
  %31 = load i64, ptr %5, align 8
  %32 = mul i64 %31, 31
  %33 = load i64, ptr %3, align 8
  %34 = load i64, ptr %4, align 8
  %35 = sdiv i64 %33, %34
  %36 = add i64 %32, %35
  %37 = mul i64 %36, 31
  %38 = load i64, ptr %3, align 8
  %39 = load i64, ptr %4, align 8
  %40 = srem i64 %38, %39
  %41 = add i64 %37, %40
  store i64 %41, ptr %5, align 8
  br label %42

42:                                               ; preds = %30, %27, %2
  %43 = load i64, ptr %5, align 8
  %44 = mul i64 %43, 31
  %45 = load i64, ptr %3, align 8
  %46 = load i64, ptr %4, align 8
  %47 = mul i64 %45, %46
  %48 = add i64 %44, %47
  %49 = load i64, ptr %3, align 8
  %50 = load i64, ptr %4, align 8
  %51 = and i64 %50, 63
  %52 = shl i64 %49, %51
  %53 = add i64 %48, %52
  ret i64 %53
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i64 @exercise_u64(i64 noundef %0, i64 noundef %1) #0 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  store i64 %0, ptr %3, align 8
  store i64 %1, ptr %4, align 8
  %6 = load i64, ptr %3, align 8
  %7 = load i64, ptr %4, align 8
  %8 = icmp ult i64 %6, %7
  %9 = zext i1 %8 to i32
  %10 = load i64, ptr %3, align 8
  %11 = icmp uge i64 %10, 7
  %12 = zext i1 %11 to i32
  %13 = mul nsw i32 2, %12
  %14 = add nsw i32 %9, %13
  %15 = sext i32 %14 to i64
  %16 = load i64, ptr %3, align 8
  %17 = load i64, ptr %4, align 8
  %18 = and i64 %17, 7
  %19 = lshr i64 %16, %18
  %20 = mul i64 4, %19
  %21 = add i64 %15, %20
  %22 = load i64, ptr %3, align 8
  %23 = udiv i64 %22, 8
  %24 = add i64 %21, %23
  store i64 %24, ptr %5, align 8
  %25 = load i64, ptr %4, align 8
  %26 = icmp ne i64 %25, 0
  br i1 %26, label %27, label %42

27:                                               ; preds = %2
  %28 = load i64, ptr %4, align 8
  %29 = icmp ne i64 %28, -1
  br i1 %29, label %30, label %42

30:                                               ; preds = %27
  %31 = load i64, ptr %5, align 8
  %32 = mul i64 %31, 31
  %33 = load i64, ptr %3, align 8
  %34 = load i64, ptr %4, align 8
  %35 = udiv i64 %33, %34
  %36 = add i64 %32, %35
  %37 = mul i64 %36, 31
  %38 = load i64, ptr %3, align 8
  %39 = load i64, ptr %4, align 8
  %40 = urem i64 %38, %39
  %41 = add i64 %37, %40
  store i64 %41, ptr %5, align 8
  br label %42

42:                                               ; preds = %30, %27, %2
  %43 = load i64, ptr %5, align 8
  %44 = mul i64 %43, 31
  %45 = load i64, ptr %3, align 8
  %46 = load i64, ptr %4, align 8
  %47 = mul i64 %45, %46
  %48 = add i64 %44, %47
  %49 = load i64, ptr %3, align 8
  %50 = load i64, ptr %4, align 8
  %51 = and i64 %50, 63
  %52 = shl i64 %49, %51
  %53 = add i64 %48, %52
  ret i64 %53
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
