; ModuleID = 'bits.c'
source_filename = "bits.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@samples = dso_local global [6 x i64] [i64 1, i64 128, i64 4294967295, i64 1311768467463790320, i64 -1, i64 -9223372036853727232], align 16
@.str = private unnamed_addr constant [13 x i8] c"%d %d %d %d \00", align 1
@.str.1 = private unnamed_addr constant [11 x i8] c"%lx %x %x \00", align 1
@.str.2 = private unnamed_addr constant [8 x i8] c"%x %lx \00", align 1
@.str.3 = private unnamed_addr constant [7 x i8] c"%d %d \00", align 1
@.str.4 = private unnamed_addr constant [4 x i8] c"%d \00", align 1
@.str.5 = private unnamed_addr constant [12 x i8] c"%lx %d %ld \00", align 1
@.str.6 = private unnamed_addr constant [14 x i8] c"%d %d %d %lx\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i64, align 8
  %8 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  store i32 0, ptr %2, align 4
  br label %9

9:                                                ; preds = %107, %0
  %10 = load i32, ptr %2, align 4
  %11 = icmp slt i32 %10, 6
  br i1 %11, label %12, label %110

12:                                               ; preds = %9
  %13 = load i32, ptr %2, align 4
  %14 = sext i32 %13 to i64
  %15 = getelementptr inbounds [6 x i64], ptr @samples, i64 0, i64 %14
  %16 = load volatile i64, ptr %15, align 8
  store i64 %16, ptr %3, align 8
  %17 = load i32, ptr %2, align 4
  %18 = add nsw i32 %17, 1
  %19 = srem i32 %18, 6
  %20 = sext i32 %19 to i64
  %21 = getelementptr inbounds [6 x i64], ptr @samples, i64 0, i64 %20
  %22 = load volatile i64, ptr %21, align 8
  store i64 %22, ptr %4, align 8
  %23 = load i64, ptr %3, align 8
  %24 = trunc i64 %23 to i32
  store i32 %24, ptr %6, align 4
  %25 = load i64, ptr %3, align 8
  %26 = call i64 @llvm.ctpop.i64(i64 %25)
  %27 = trunc i64 %26 to i32
  %28 = load i64, ptr %3, align 8
  %29 = call i64 @llvm.ctlz.i64(i64 %28, i1 true)
  %30 = trunc i64 %29 to i32
  %31 = load i32, ptr %6, align 4
  %32 = call i32 @llvm.cttz.i32(i32 %31, i1 true)
  %33 = load i32, ptr %6, align 4
  %34 = call i32 @llvm.ctlz.i32(i32 %33, i1 true)
  %35 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([13 x i8], ptr @.str, i64 0, i64 0), i32 noundef %27, i32 noundef %30, i32 noundef %32, i32 noundef %34)
  %36 = load i64, ptr %3, align 8
  %37 = call i64 @llvm.bswap.i64(i64 %36)
  %38 = load i32, ptr %6, align 4
  %39 = trunc i32 %38 to i16
  %40 = call i16 @llvm.bswap.i16(i16 %39)
  %41 = zext i16 %40 to i32
  %42 = load i32, ptr %6, align 4
  %43 = call i32 @llvm.bitreverse.i32(i32 %42)
  %44 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([11 x i8], ptr @.str.1, i64 0, i64 0), i64 noundef %37, i32 noundef %41, i32 noundef %43)
  %45 = load i32, ptr %6, align 4
  %46 = load i32, ptr %2, align 4
  %47 = mul nsw i32 %46, 8
  %48 = call i32 @llvm.fshl.i32(i32 %45, i32 %45, i32 %47)
  %49 = load i64, ptr %3, align 8
  %50 = load i32, ptr %2, align 4
  %51 = mul nsw i32 %50, 13
  %52 = sext i32 %51 to i64
  %53 = call i64 @llvm.fshr.i64(i64 %49, i64 %49, i64 %52)
  %54 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([8 x i8], ptr @.str.2, i64 0, i64 0), i32 noundef %48, i64 noundef %53)
  %55 = load i64, ptr %3, align 8
  %56 = load i64, ptr %4, align 8
  %57 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %55, i64 %56)
  %58 = extractvalue { i64, i1 } %57, 1
  %59 = extractvalue { i64, i1 } %57, 0
  store i64 %59, ptr %5, align 8
  %60 = zext i1 %58 to i32
  %61 = load i64, ptr %3, align 8
  %62 = trunc i64 %61 to i32
  %63 = load i64, ptr %4, align 8
  %64 = trunc i64 %63 to i32
  %65 = call { i32, i1 } @llvm.sadd.with.overflow.i32(i32 %62, i32 %64)
  %66 = extractvalue { i32, i1 } %65, 1
  %67 = extractvalue { i32, i1 } %65, 0
  store i32 %67, ptr %8, align 4
  %68 = zext i1 %66 to i32
  %69 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([7 x i8], ptr @.str.3, i64 0, i64 0), i32 noundef %60, i32 noundef %68)
  %70 = load i64, ptr %3, align 8
  %71 = load i64, ptr %4, align 8
  %72 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %70, i64 %71)
  %73 = extractvalue { i64, i1 } %72, 1
  %74 = extractvalue { i64, i1 } %72, 0
  store i64 %74, ptr %7, align 8
  %75 = zext i1 %73 to i32
  %76 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([4 x i8], ptr @.str.4, i64 0, i64 0), i32 noundef %75)
  %77 = load i64, ptr %5, align 8
  %78 = load i32, ptr %8, align 4
  %79 = load i64, ptr %7, align 8
  %80 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([12 x i8], ptr @.str.5, i64 0, i64 0), i64 noundef %77, i32 noundef %78, i64 noundef %79)
  %81 = load i32, ptr %6, align 4
  %82 = call i32 @abs(i32 noundef %81) #4
  %83 = load i64, ptr %3, align 8
  %84 = trunc i64 %83 to i8
  %85 = load i64, ptr %4, align 8
  %86 = trunc i64 %85 to i8
  %87 = call zeroext i8 @add_clamped(i8 noundef zeroext %84, i8 noundef zeroext %86)
  %88 = zext i8 %87 to i32
  %89 = load i64, ptr %3, align 8
  %90 = lshr i64 %89, 1
  %91 = trunc i64 %90 to i16
  %92 = load i64, ptr %4, align 8
  %93 = trunc i64 %92 to i16
  %94 = call signext i16 @subtract_clamped(i16 noundef signext %91, i16 noundef signext %93)
  %95 = sext i16 %94 to i32
  %96 = load i64, ptr %3, align 8
  %97 = load i64, ptr %4, align 8
  %98 = icmp ugt i64 %96, %97
  br i1 %98, label %99, label %103

99:                                               ; preds = %12
  %100 = load i64, ptr %3, align 8
  %101 = load i64, ptr %4, align 8
  %102 = sub i64 %100, %101
  br label %104

103:                                              ; preds = %12
  br label %104

104:                                              ; preds = %103, %99
  %105 = phi i64 [ %102, %99 ], [ 0, %103 ]
  %106 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([14 x i8], ptr @.str.6, i64 0, i64 0), i32 noundef %82, i32 noundef %88, i32 noundef %95, i64 noundef %105)
  br label %107

107:                                              ; preds = %104
  %108 = load i32, ptr %2, align 4
  %109 = add nsw i32 %108, 1
  store i32 %109, ptr %2, align 4
  br label %9, !llvm.loop !6

110:                                              ; preds = %9
  ret i32 0
}

declare i32 @printf(ptr noundef, ...) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctpop.i64(i64) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctlz.i64(i64, i1 immarg) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.cttz.i32(i32, i1 immarg) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.bswap.i64(i64) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i16 @llvm.bswap.i16(i16) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.bitreverse.i32(i32) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.fshl.i32(i32, i32, i32) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.fshr.i64(i64, i64, i64) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare { i32, i1 } @llvm.sadd.with.overflow.i32(i32, i32) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64) #2

; Function Attrs: nounwind readnone willreturn
declare i32 @abs(i32 noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal zeroext i8 @add_clamped(i8 noundef zeroext %0, i8 noundef zeroext %1) #0 {
  %3 = alloca i8, align 1
  %4 = alloca i8, align 1
  %5 = alloca i8, align 1
  store i8 %0, ptr %3, align 1
  store i8 %1, ptr %4, align 1
  %6 = load i8, ptr %3, align 1
  %7 = zext i8 %6 to i32
  %8 = load i8, ptr %4, align 1
  %9 = zext i8 %8 to i32
  %10 = add nsw i32 %7, %9
  %11 = trunc i32 %10 to i8
  store i8 %11, ptr %5, align 1
  %12 = load i8, ptr %5, align 1
  %13 = zext i8 %12 to i32
  %14 = load i8, ptr %3, align 1
  %15 = zext i8 %14 to i32
  %16 = icmp slt i32 %13, %15
  br i1 %16, label %17, label %18

17:                                               ; preds = %2
  br label %21

18:                                               ; preds = %2
  %19 = load i8, ptr %5, align 1
  %20 = zext i8 %19 to i32
  br label %21

21:                                               ; preds = %18, %17
  %22 = phi i32 [ 255, %17 ], [ %20, %18 ]
  %23 = trunc i32 %22 to i8
  ret i8 %23
}

; Function Attrs: noinline nounwind optnone uwtable
define internal signext i16 @subtract_clamped(i16 noundef signext %0, i16 noundef signext %1) #0 {
  %3 = alloca i16, align 2
  %4 = alloca i16, align 2
  %5 = alloca i32, align 4
  store i16 %0, ptr %3, align 2
  store i16 %1, ptr %4, align 2
  %6 = load i16, ptr %3, align 2
  %7 = sext i16 %6 to i32
  %8 = load i16, ptr %4, align 2
  %9 = sext i16 %8 to i32
  %10 = sub nsw i32 %7, %9
  store i32 %10, ptr %5, align 4
  %11 = load i32, ptr %5, align 4
  %12 = icmp sgt i32 %11, 32767
  br i1 %12, label %13, label %14

13:                                               ; preds = %2
  br label %22

14:                                               ; preds = %2
  %15 = load i32, ptr %5, align 4
  %16 = icmp slt i32 %15, -32768
  br i1 %16, label %17, label %18

17:                                               ; preds = %14
  br label %20

18:                                               ; preds = %14
  %19 = load i32, ptr %5, align 4
  br label %20

20:                                               ; preds = %18, %17
  %21 = phi i32 [ -32768, %17 ], [ %19, %18 ]
  br label %22

22:                                               ; preds = %20, %13
  %23 = phi i32 [ 32767, %13 ], [ %21, %20 ]
  %24 = trunc i32 %23 to i16
  ret i16 %24
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nounwind readnone willreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind readnone willreturn }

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
