; ModuleID = 'structs.c'
source_filename = "structs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.colour = type { i8, i8, i8 }
%struct.span = type { i64, i64 }
%struct.triple = type { i32, i32, i32 }
%struct.matrix = type { [2 x [2 x i64]], i8 }
%struct.ldiv_t = type { i64, i64 }

@invert_p = dso_local global ptr @invert, align 8
@widen_p = dso_local global ptr @widen, align 8
@rotate_p = dso_local global ptr @rotate, align 8
@multiply_p = dso_local global ptr @multiply, align 8
@.str = private unnamed_addr constant [29 x i8] c"%d %d %d, %ld %ld, %d %d %d\0A\00", align 1
@.str.1 = private unnamed_addr constant [12 x i8] c"%c %ld %ld\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i24 @invert(i24 %0) #0 {
  %2 = alloca %struct.colour, align 1
  %3 = alloca %struct.colour, align 1
  %4 = alloca i24, align 4
  %5 = alloca i24, align 4
  store i24 %0, ptr %4, align 4
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %3, ptr align 4 %4, i64 3, i1 false)
  %6 = getelementptr inbounds %struct.colour, ptr %2, i32 0, i32 0
  %7 = getelementptr inbounds %struct.colour, ptr %3, i32 0, i32 0
  %8 = load i8, ptr %7, align 1
  %9 = zext i8 %8 to i32
  %10 = xor i32 %9, -1
  %11 = trunc i32 %10 to i8
  store i8 %11, ptr %6, align 1
  %12 = getelementptr inbounds %struct.colour, ptr %2, i32 0, i32 1
  %13 = getelementptr inbounds %struct.colour, ptr %3, i32 0, i32 1
  %14 = load i8, ptr %13, align 1
  %15 = zext i8 %14 to i32
  %16 = xor i32 %15, -1
  %17 = trunc i32 %16 to i8
  store i8 %17, ptr %12, align 1
  %18 = getelementptr inbounds %struct.colour, ptr %2, i32 0, i32 2
  %19 = getelementptr inbounds %struct.colour, ptr %3, i32 0, i32 2
  %20 = load i8, ptr %19, align 1
  %21 = zext i8 %20 to i32
  %22 = xor i32 %21, -1
  %23 = trunc i32 %22 to i8
  store i8 %23, ptr %18, align 1
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %5, ptr align 1 %2, i64 3, i1 false)
  %24 = load i24, ptr %5, align 4
  ret i24 %24
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local { i64, i64 } @widen(i64 %0, i64 %1, i64 noundef %2) #0 {
  %4 = alloca %struct.span, align 8
  %5 = alloca %struct.span, align 8
  %6 = alloca i64, align 8
  %7 = getelementptr inbounds { i64, i64 }, ptr %5, i32 0, i32 0
  store i64 %0, ptr %7, align 8
  %8 = getelementptr inbounds { i64, i64 }, ptr %5, i32 0, i32 1
  store i64 %1, ptr %8, align 8
  store i64 %2, ptr %6, align 8
  %9 = getelementptr inbounds %struct.span, ptr %4, i32 0, i32 0
  %10 = getelementptr inbounds %struct.span, ptr %5, i32 0, i32 0
  %11 = load i64, ptr %10, align 8
  %12 = load i64, ptr %6, align 8
  %13 = sub nsw i64 %11, %12
  store i64 %13, ptr %9, align 8
  %14 = getelementptr inbounds %struct.span, ptr %4, i32 0, i32 1
  %15 = getelementptr inbounds %struct.span, ptr %5, i32 0, i32 1
  %16 = load i64, ptr %15, align 8
  %17 = load i64, ptr %6, align 8
  %18 = add nsw i64 %16, %17
  store i64 %18, ptr %14, align 8
  %19 = load { i64, i64 }, ptr %4, align 8
  ret { i64, i64 } %19
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local { i64, i32 } @rotate(i64 %0, i32 %1) #0 {
  %3 = alloca %struct.triple, align 4
  %4 = alloca %struct.triple, align 4
  %5 = alloca { i64, i32 }, align 4
  %6 = alloca { i64, i32 }, align 8
  %7 = getelementptr inbounds { i64, i32 }, ptr %5, i32 0, i32 0
  store i64 %0, ptr %7, align 4
  %8 = getelementptr inbounds { i64, i32 }, ptr %5, i32 0, i32 1
  store i32 %1, ptr %8, align 4
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %4, ptr align 4 %5, i64 12, i1 false)
  %9 = getelementptr inbounds %struct.triple, ptr %3, i32 0, i32 0
  %10 = getelementptr inbounds %struct.triple, ptr %4, i32 0, i32 1
  %11 = load i32, ptr %10, align 4
  store i32 %11, ptr %9, align 4
  %12 = getelementptr inbounds %struct.triple, ptr %3, i32 0, i32 1
  %13 = getelementptr inbounds %struct.triple, ptr %4, i32 0, i32 2
  %14 = load i32, ptr %13, align 4
  store i32 %14, ptr %12, align 4
  %15 = getelementptr inbounds %struct.triple, ptr %3, i32 0, i32 2
  %16 = getelementptr inbounds %struct.triple, ptr %4, i32 0, i32 0
  %17 = load i32, ptr %16, align 4
  store i32 %17, ptr %15, align 4
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %6, ptr align 4 %3, i64 12, i1 false)
  %18 = load { i64, i32 }, ptr %6, align 8
  ret { i64, i32 } %18
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @multiply(ptr noalias sret(%struct.matrix) align 8 %0, ptr noundef byval(%struct.matrix) align 8 %1, ptr noundef byval(%struct.matrix) align 8 %2) #0 {
  %4 = alloca i32, align 4
  call void @llvm.memset.p0.i64(ptr align 8 %0, i8 0, i64 40, i1 false)
  %5 = getelementptr inbounds %struct.matrix, ptr %0, i32 0, i32 1
  %6 = getelementptr inbounds %struct.matrix, ptr %1, i32 0, i32 1
  %7 = load i8, ptr %6, align 8
  %8 = add i8 %7, 1
  store i8 %8, ptr %6, align 8
  store i8 %8, ptr %5, align 8
  store i32 0, ptr %4, align 4
  br label %9

9:                                                ; preds = %53, %3
  %10 = load i32, ptr %4, align 4
  %11 = icmp slt i32 %10, 4
  br i1 %11, label %12, label %56

12:                                               ; preds = %9
  %13 = getelementptr inbounds %struct.matrix, ptr %1, i32 0, i32 0
  %14 = load i32, ptr %4, align 4
  %15 = sdiv i32 %14, 2
  %16 = sext i32 %15 to i64
  %17 = getelementptr inbounds [2 x [2 x i64]], ptr %13, i64 0, i64 %16
  %18 = getelementptr inbounds [2 x i64], ptr %17, i64 0, i64 0
  %19 = load i64, ptr %18, align 8
  %20 = getelementptr inbounds %struct.matrix, ptr %2, i32 0, i32 0
  %21 = getelementptr inbounds [2 x [2 x i64]], ptr %20, i64 0, i64 0
  %22 = load i32, ptr %4, align 4
  %23 = srem i32 %22, 2
  %24 = sext i32 %23 to i64
  %25 = getelementptr inbounds [2 x i64], ptr %21, i64 0, i64 %24
  %26 = load i64, ptr %25, align 8
  %27 = mul nsw i64 %19, %26
  %28 = getelementptr inbounds %struct.matrix, ptr %1, i32 0, i32 0
  %29 = load i32, ptr %4, align 4
  %30 = sdiv i32 %29, 2
  %31 = sext i32 %30 to i64
  %32 = getelementptr inbounds [2 x [2 x i64]], ptr %28, i64 0, i64 %31
  %33 = getelementptr inbounds [2 x i64], ptr %32, i64 0, i64 1
  %34 = load i64, ptr %33, align 8
  %35 = getelementptr inbounds %struct.matrix, ptr %2, i32 0, i32 0
  %36 = getelementptr inbounds [2 x [2 x i64]], ptr %35, i64 0, i64 1
  %37 = load i32, ptr %4, align 4
  %38 = srem i32 %37, 2
  %39 = sext i32 %38 to i64
  %40 = getelementptr inbounds [2 x i64], ptr %36, i64 0, i64 %39
  %41 = load i64, ptr %40, align 8
  %42 = mul nsw i64 %34, %41
  %43 = add nsw i64 %27, %42
  %44 = getelementptr inbounds %struct.matrix, ptr %0, i32 0, i32 0
  %45 = load i32, ptr %4, align 4
  %46 = sdiv i32 %45, 2
  %47 = sext i32 %46 to i64
  %48 = getelementptr inbounds [2 x [2 x i64]], ptr %44, i64 0, i64 %47
  %49 = load i32, ptr %4, align 4
  %50 = srem i32 %49, 2
  %51 = sext i32 %50 to i64
  %52 = getelementptr inbounds [2 x i64], ptr %48, i64 0, i64 %51
  store i64 %43, ptr %52, align 8
  br label %53

53:                                               ; preds = %12
  %54 = load i32, ptr %4, align 4
  %55 = add nsw i32 %54, 1
  store i32 %55, ptr %4, align 4
  br label %9, !llvm.loop !6

56:                                               ; preds = %9
  ret void
}

; Function Attrs: argmemonly nofree nounwind willreturn writeonly
declare void @llvm.memset.p0.i64(ptr nocapture writeonly, i8, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.colour, align 1
  %3 = alloca %struct.colour, align 1
  %4 = alloca i24, align 4
  %5 = alloca i24, align 4
  %6 = alloca %struct.span, align 8
  %7 = alloca %struct.span, align 8
  %8 = alloca %struct.triple, align 4
  %9 = alloca %struct.triple, align 4
  %10 = alloca { i64, i32 }, align 4
  %11 = alloca { i64, i32 }, align 8
  %12 = alloca %struct.matrix, align 8
  %13 = alloca i32, align 4
  %14 = alloca %struct.matrix, align 8
  %15 = alloca %struct.ldiv_t, align 8
  store i32 0, ptr %1, align 4
  %16 = load volatile ptr, ptr @invert_p, align 8
  %17 = getelementptr inbounds %struct.colour, ptr %3, i32 0, i32 0
  store i8 1, ptr %17, align 1
  %18 = getelementptr inbounds %struct.colour, ptr %3, i32 0, i32 1
  store i8 -128, ptr %18, align 1
  %19 = getelementptr inbounds %struct.colour, ptr %3, i32 0, i32 2
  store i8 -6, ptr %19, align 1
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %4, ptr align 1 %3, i64 3, i1 false)
  %20 = load i24, ptr %4, align 4
  %21 = call i24 %16(i24 %20)
  store i24 %21, ptr %5, align 4
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %2, ptr align 4 %5, i64 3, i1 false)
  %22 = load volatile ptr, ptr @widen_p, align 8
  %23 = getelementptr inbounds %struct.span, ptr %7, i32 0, i32 0
  store i64 10, ptr %23, align 8
  %24 = getelementptr inbounds %struct.span, ptr %7, i32 0, i32 1
  store i64 20, ptr %24, align 8
  %25 = getelementptr inbounds { i64, i64 }, ptr %7, i32 0, i32 0
  %26 = load i64, ptr %25, align 8
  %27 = getelementptr inbounds { i64, i64 }, ptr %7, i32 0, i32 1
  %28 = load i64, ptr %27, align 8
  %29 = call { i64, i64 } %22(i64 %26, i64 %28, i64 noundef 1099511627776)
  %30 = getelementptr inbounds { i64, i64 }, ptr %6, i32 0, i32 0
  %31 = extractvalue { i64, i64 } %29, 0
  store i64 %31, ptr %30, align 8
  %32 = getelementptr inbounds { i64, i64 }, ptr %6, i32 0, i32 1
  %33 = extractvalue { i64, i64 } %29, 1
  store i64 %33, ptr %32, align 8
  %34 = load volatile ptr, ptr @rotate_p, align 8
  %35 = getelementptr inbounds %struct.triple, ptr %9, i32 0, i32 0
  store i32 -1, ptr %35, align 4
  %36 = getelementptr inbounds %struct.triple, ptr %9, i32 0, i32 1
  store i32 2, ptr %36, align 4
  %37 = getelementptr inbounds %struct.triple, ptr %9, i32 0, i32 2
  store i32 -3, ptr %37, align 4
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %10, ptr align 4 %9, i64 12, i1 false)
  %38 = getelementptr inbounds { i64, i32 }, ptr %10, i32 0, i32 0
  %39 = load i64, ptr %38, align 4
  %40 = getelementptr inbounds { i64, i32 }, ptr %10, i32 0, i32 1
  %41 = load i32, ptr %40, align 4
  %42 = call { i64, i32 } %34(i64 %39, i32 %41)
  store { i64, i32 } %42, ptr %11, align 8
  call void @llvm.memcpy.p0.p0.i64(ptr align 4 %8, ptr align 8 %11, i64 12, i1 false)
  call void @llvm.memset.p0.i64(ptr align 8 %12, i8 0, i64 40, i1 false)
  %43 = getelementptr inbounds %struct.matrix, ptr %12, i32 0, i32 0
  %44 = getelementptr inbounds [2 x [2 x i64]], ptr %43, i32 0, i32 0
  %45 = getelementptr inbounds [2 x i64], ptr %44, i32 0, i32 0
  store i64 1, ptr %45, align 8
  %46 = getelementptr inbounds [2 x i64], ptr %44, i32 0, i32 1
  store i64 1, ptr %46, align 8
  %47 = getelementptr inbounds [2 x [2 x i64]], ptr %43, i32 0, i32 1
  %48 = getelementptr inbounds [2 x i64], ptr %47, i32 0, i32 0
  store i64 1, ptr %48, align 8
  %49 = getelementptr inbounds %struct.matrix, ptr %12, i32 0, i32 1
  store i8 97, ptr %49, align 8
  store i32 0, ptr %13, align 4
  br label %50

50:                                               ; preds = %55, %0
  %51 = load i32, ptr %13, align 4
  %52 = icmp slt i32 %51, 6
  br i1 %52, label %53, label %58

53:                                               ; preds = %50
  %54 = load volatile ptr, ptr @multiply_p, align 8
  call void %54(ptr sret(%struct.matrix) align 8 %14, ptr noundef byval(%struct.matrix) align 8 %12, ptr noundef byval(%struct.matrix) align 8 %12)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %12, ptr align 8 %14, i64 40, i1 false)
  br label %55

55:                                               ; preds = %53
  %56 = load i32, ptr %13, align 4
  %57 = add nsw i32 %56, 1
  store i32 %57, ptr %13, align 4
  br label %50, !llvm.loop !8

58:                                               ; preds = %50
  %59 = getelementptr inbounds %struct.matrix, ptr %12, i32 0, i32 0
  %60 = getelementptr inbounds [2 x [2 x i64]], ptr %59, i64 0, i64 0
  %61 = getelementptr inbounds [2 x i64], ptr %60, i64 0, i64 1
  %62 = load i64, ptr %61, align 8
  %63 = call { i64, i64 } @ldiv(i64 noundef %62, i64 noundef 1000) #5
  %64 = getelementptr inbounds { i64, i64 }, ptr %15, i32 0, i32 0
  %65 = extractvalue { i64, i64 } %63, 0
  store i64 %65, ptr %64, align 8
  %66 = getelementptr inbounds { i64, i64 }, ptr %15, i32 0, i32 1
  %67 = extractvalue { i64, i64 } %63, 1
  store i64 %67, ptr %66, align 8
  %68 = getelementptr inbounds %struct.colour, ptr %2, i32 0, i32 0
  %69 = load i8, ptr %68, align 1
  %70 = zext i8 %69 to i32
  %71 = getelementptr inbounds %struct.colour, ptr %2, i32 0, i32 1
  %72 = load i8, ptr %71, align 1
  %73 = zext i8 %72 to i32
  %74 = getelementptr inbounds %struct.colour, ptr %2, i32 0, i32 2
  %75 = load i8, ptr %74, align 1
  %76 = zext i8 %75 to i32
  %77 = getelementptr inbounds %struct.span, ptr %6, i32 0, i32 0
  %78 = load i64, ptr %77, align 8
  %79 = getelementptr inbounds %struct.span, ptr %6, i32 0, i32 1
  %80 = load i64, ptr %79, align 8
  %81 = getelementptr inbounds %struct.triple, ptr %8, i32 0, i32 0
  %82 = load i32, ptr %81, align 4
  %83 = getelementptr inbounds %struct.triple, ptr %8, i32 0, i32 1
  %84 = load i32, ptr %83, align 4
  %85 = getelementptr inbounds %struct.triple, ptr %8, i32 0, i32 2
  %86 = load i32, ptr %85, align 4
  %87 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([29 x i8], ptr @.str, i64 0, i64 0), i32 noundef %70, i32 noundef %73, i32 noundef %76, i64 noundef %78, i64 noundef %80, i32 noundef %82, i32 noundef %84, i32 noundef %86)
  %88 = getelementptr inbounds %struct.matrix, ptr %12, i32 0, i32 1
  %89 = load i8, ptr %88, align 8
  %90 = sext i8 %89 to i32
  %91 = getelementptr inbounds %struct.ldiv_t, ptr %15, i32 0, i32 0
  %92 = load i64, ptr %91, align 8
  %93 = getelementptr inbounds %struct.ldiv_t, ptr %15, i32 0, i32 1
  %94 = load i64, ptr %93, align 8
  %95 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([12 x i8], ptr @.str.1, i64 0, i64 0), i32 noundef %90, i64 noundef %92, i64 noundef %94)
  %96 = getelementptr inbounds %struct.triple, ptr %8, i32 0, i32 0
  %97 = load i32, ptr %96, align 4
  ret i32 %97
}

; Function Attrs: nounwind readnone willreturn
declare { i64, i64 } @ldiv(i64 noundef, i64 noundef) #3

declare i32 @printf(ptr noundef, ...) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly nofree nounwind willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn writeonly }
attributes #3 = { nounwind readnone willreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind readnone willreturn }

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
