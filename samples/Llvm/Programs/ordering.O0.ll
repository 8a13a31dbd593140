; ModuleID = 'ordering.c'
source_filename = "ordering.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }

@counter = dso_local global i32 1, align 4
@escape = internal global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16
@.str = private unnamed_addr constant [12 x i8] c"not reached\00", align 1
@.str.1 = private unnamed_addr constant [16 x i8] c"%d %d %d %d %d\0A\00", align 1
@.str.2 = private unnamed_addr constant [4 x i8] c"%d \00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"%d\0A\00", align 1
@__const.main.text = private unnamed_addr constant [9 x i8] c"abcdefgh\00", align 1
@.str.4 = private unnamed_addr constant [10 x i8] c"%c %c %s\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @bump() #0 {
  %1 = load i32, ptr @counter, align 4
  %2 = mul nsw i32 %1, 3
  store i32 %2, ptr @counter, align 4
  ret i32 %2
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @overlap(ptr noundef %0, ptr noundef %1) #0 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
  store ptr %1, ptr %4, align 8
  %7 = load ptr, ptr %3, align 8
  %8 = load i32, ptr %7, align 4
  store i32 %8, ptr %5, align 4
  %9 = load i32, ptr %5, align 4
  %10 = add nsw i32 %9, 10
  %11 = load ptr, ptr %4, align 8
  store i32 %10, ptr %11, align 4
  %12 = load ptr, ptr %3, align 8
  %13 = load i32, ptr %12, align 4
  store i32 %13, ptr %6, align 4
  %14 = load ptr, ptr %4, align 8
  %15 = load i32, ptr %14, align 4
  %16 = add nsw i32 %15, 5
  store i32 %16, ptr %14, align 4
  %17 = load i32, ptr %5, align 4
  %18 = load i32, ptr %6, align 4
  %19 = sub nsw i32 %17, %18
  %20 = load ptr, ptr %3, align 8
  store i32 %19, ptr %20, align 4
  %21 = load i32, ptr %5, align 4
  %22 = mul nsw i32 %21, 10000
  %23 = load i32, ptr %6, align 4
  %24 = mul nsw i32 %23, 100
  %25 = add nsw i32 %22, %24
  %26 = load ptr, ptr %4, align 8
  %27 = load i32, ptr %26, align 4
  %28 = add nsw i32 %25, %27
  ret i32 %28
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @stale_update(ptr noundef %0, ptr noundef %1) #0 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
  store ptr %1, ptr %4, align 8
  %6 = load ptr, ptr %3, align 8
  %7 = load i32, ptr %6, align 4
  store i32 %7, ptr %5, align 4
  %8 = load ptr, ptr %4, align 8
  store i32 100, ptr %8, align 4
  %9 = load i32, ptr %5, align 4
  %10 = add nsw i32 %9, 1
  %11 = load ptr, ptr %3, align 8
  store i32 %10, ptr %11, align 4
  ret void
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @descend(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
  %3 = load i32, ptr %2, align 4
  %4 = icmp eq i32 %3, 5
  br i1 %4, label %5, label %7

5:                                                ; preds = %1
  %6 = load i32, ptr %2, align 4
  call void @longjmp(ptr noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], ptr @escape, i64 0, i64 0), i32 noundef %6) #5
  unreachable

7:                                                ; preds = %1
  %8 = load i32, ptr %2, align 4
  %9 = add nsw i32 %8, 1
  call void @descend(i32 noundef %9)
  %10 = call i32 @puts(ptr noundef getelementptr inbounds ([12 x i8], ptr @.str, i64 0, i64 0))
  ret void
}

; Function Attrs: noreturn nounwind
declare void @longjmp(ptr noundef, i32 noundef) #1

declare i32 @puts(ptr noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  %8 = alloca [9 x i8], align 1
  %9 = alloca i8, align 1
  %10 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  %11 = load i32, ptr @counter, align 4
  store i32 %11, ptr %2, align 4
  %12 = call i32 @bump()
  store i32 %12, ptr %3, align 4
  %13 = load i32, ptr @counter, align 4
  store i32 %13, ptr %4, align 4
  %14 = call i32 @bump()
  store i32 %14, ptr %5, align 4
  %15 = load i32, ptr %2, align 4
  %16 = load i32, ptr %3, align 4
  %17 = load i32, ptr %4, align 4
  %18 = load i32, ptr %5, align 4
  %19 = load i32, ptr @counter, align 4
  %20 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([16 x i8], ptr @.str.1, i64 0, i64 0), i32 noundef %15, i32 noundef %16, i32 noundef %17, i32 noundef %18, i32 noundef %19)
  store i32 1, ptr %6, align 4
  store i32 2, ptr %7, align 4
  %21 = call i32 @overlap(ptr noundef %6, ptr noundef %7)
  %22 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([4 x i8], ptr @.str.2, i64 0, i64 0), i32 noundef %21)
  %23 = call i32 @overlap(ptr noundef %7, ptr noundef %7)
  %24 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([4 x i8], ptr @.str.2, i64 0, i64 0), i32 noundef %23)
  call void @stale_update(ptr noundef %6, ptr noundef %6)
  %25 = load i32, ptr %6, align 4
  %26 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([4 x i8], ptr @.str.3, i64 0, i64 0), i32 noundef %25)
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %8, ptr align 1 @__const.main.text, i64 9, i1 false)
  %27 = getelementptr inbounds [9 x i8], ptr %8, i64 0, i64 2
  %28 = load i8, ptr %27, align 1
  store i8 %28, ptr %9, align 1
  %29 = getelementptr inbounds [9 x i8], ptr %8, i64 0, i64 0
  %30 = getelementptr inbounds i8, ptr %29, i64 1
  %31 = getelementptr inbounds [9 x i8], ptr %8, i64 0, i64 0
  %32 = load i32, ptr @counter, align 4
  %33 = sub nsw i32 %32, 3
  %34 = sext i32 %33 to i64
  call void @llvm.memmove.p0.p0.i64(ptr align 1 %30, ptr align 1 %31, i64 %34, i1 false)
  %35 = load i8, ptr %9, align 1
  %36 = sext i8 %35 to i32
  %37 = getelementptr inbounds [9 x i8], ptr %8, i64 0, i64 2
  %38 = load i8, ptr %37, align 1
  %39 = sext i8 %38 to i32
  %40 = getelementptr inbounds [9 x i8], ptr %8, i64 0, i64 0
  %41 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([10 x i8], ptr @.str.4, i64 0, i64 0), i32 noundef %36, i32 noundef %39, ptr noundef %40)
  store volatile i32 0, ptr %10, align 4
  %42 = call i32 @_setjmp(ptr noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], ptr @escape, i64 0, i64 0)) #6
  %43 = icmp eq i32 %42, 0
  br i1 %43, label %47, label %44

44:                                               ; preds = %0
  %45 = load volatile i32, ptr %10, align 4
  %46 = icmp slt i32 %45, 3
  br i1 %46, label %47, label %50

47:                                               ; preds = %44, %0
  %48 = load volatile i32, ptr %10, align 4
  %49 = add nsw i32 %48, 1
  store volatile i32 %49, ptr %10, align 4
  call void @descend(i32 noundef 0)
  br label %50

50:                                               ; preds = %47, %44
  %51 = load volatile i32, ptr %10, align 4
  %52 = load i32, ptr %2, align 4
  %53 = add nsw i32 %51, %52
  ret i32 %53
}

declare i32 @printf(ptr noundef, ...) #2

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memmove.p0.p0.i64(ptr nocapture writeonly, ptr nocapture readonly, i64, i1 immarg) #3

; Function Attrs: nounwind returns_twice
declare i32 @_setjmp(ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { argmemonly nofree nounwind willreturn }
attributes #4 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { noreturn nounwind }
attributes #6 = { nounwind returns_twice }

!llvm.module.flags = !{!0, !1, !2, !3, !4}
!llvm.ident = !{!5}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = !{!"Debian clang version 14.0.6"}
