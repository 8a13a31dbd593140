; ModuleID = 'globals.c'
source_filename = "globals.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ring = type { ptr, i8, i64 }
%union.anon = type { i32, [4 x i8] }

@second = dso_local global %struct.ring { ptr @first, i8 98, i64 1125899906842624 }, align 8
@first = dso_local global %struct.ring { ptr @second, i8 97, i64 -1 }, align 8
@grid = dso_local global [3 x [4 x i32]] [[4 x i32] [i32 1, i32 2, i32 0, i32 0], [4 x i32] zeroinitializer, [4 x i32] [i32 0, i32 0, i32 0, i32 9]], align 16
@corner = dso_local global ptr getelementptr (i8, ptr @grid, i64 44), align 8
@.str = private unnamed_addr constant [5 x i8] c"zero\00", align 1
@.str.1 = private unnamed_addr constant [7 x i8] c"anyone\00", align 1
@words = dso_local constant [3 x ptr] [ptr @.str, ptr getelementptr (i8, ptr @.str.1, i64 3), ptr null], align 16
@mixed = dso_local global %union.anon { i32 6513249, [4 x i8] undef }, align 4
@measure = dso_local constant ptr @strlen, align 8
@__const.main.local = private unnamed_addr constant [3 x i8] c"\01\02\03", align 32
@.str.2 = private unnamed_addr constant [8 x i8] c"%c %ld\0A\00", align 1
@.str.3 = private unnamed_addr constant [8 x i8] c"%s %zu\0A\00", align 1
@aligned = dso_local global [100 x i8] zeroinitializer, align 64
@.str.4 = private unnamed_addr constant [10 x i8] c"%d %s %d \00", align 1
@missing = extern_weak global i32, align 4
@.str.5 = private unnamed_addr constant [9 x i8] c"%ld %ld\0A\00", align 1
@.str.6 = private unnamed_addr constant [6 x i8] c"done\0A\00", align 1
@stdout = external global ptr, align 8
@next_ticket.ticket = internal global i32 40, align 4

; Function Attrs: nounwind readonly willreturn
declare i64 @strlen(ptr noundef) #0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #1 {
  %1 = alloca i32, align 4
  %2 = alloca [3 x i8], align 32
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca [2 x ptr], align 16
  store i32 0, ptr %1, align 4
  call void @llvm.memcpy.p0.p0.i64(ptr align 32 %2, ptr align 32 @__const.main.local, i64 3, i1 true)
  store ptr @first, ptr %3, align 8
  store i32 0, ptr %4, align 4
  br label %7

7:                                                ; preds = %20, %0
  %8 = load i32, ptr %4, align 4
  %9 = icmp slt i32 %8, 3
  br i1 %9, label %10, label %26

10:                                               ; preds = %7
  %11 = load ptr, ptr %3, align 8
  %12 = getelementptr inbounds %struct.ring, ptr %11, i32 0, i32 1
  %13 = load i8, ptr %12, align 8
  %14 = sext i8 %13 to i32
  %15 = load ptr, ptr %3, align 8
  %16 = getelementptr inbounds %struct.ring, ptr %15, i32 0, i32 2
  %17 = load i64, ptr %16, align 8
  %18 = add nsw i64 %17, 1
  store i64 %18, ptr %16, align 8
  %19 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([8 x i8], ptr @.str.2, i64 0, i64 0), i32 noundef %14, i64 noundef %17)
  br label %20

20:                                               ; preds = %10
  %21 = load i32, ptr %4, align 4
  %22 = add nsw i32 %21, 1
  store i32 %22, ptr %4, align 4
  %23 = load ptr, ptr %3, align 8
  %24 = getelementptr inbounds %struct.ring, ptr %23, i32 0, i32 0
  %25 = load ptr, ptr %24, align 8
  store ptr %25, ptr %3, align 8
  br label %7, !llvm.loop !6

26:                                               ; preds = %7
  store ptr getelementptr inbounds ([3 x ptr], ptr @words, i64 0, i64 0), ptr %5, align 8
  br label %27

27:                                               ; preds = %38, %26
  %28 = load ptr, ptr %5, align 8
  %29 = load ptr, ptr %28, align 8
  %30 = icmp ne ptr %29, null
  br i1 %30, label %31, label %41

31:                                               ; preds = %27
  %32 = load ptr, ptr %5, align 8
  %33 = load ptr, ptr %32, align 8
  %34 = load ptr, ptr %5, align 8
  %35 = load ptr, ptr %34, align 8
  %36 = call i64 @strlen(ptr noundef %35)
  %37 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([8 x i8], ptr @.str.3, i64 0, i64 0), ptr noundef %33, i64 noundef %36)
  br label %38

38:                                               ; preds = %31
  %39 = load ptr, ptr %5, align 8
  %40 = getelementptr inbounds ptr, ptr %39, i32 1
  store ptr %40, ptr %5, align 8
  br label %27, !llvm.loop !8

41:                                               ; preds = %27
  %42 = load i32, ptr getelementptr inbounds ([3 x [4 x i32]], ptr @grid, i64 0, i64 0, i64 1), align 4
  %43 = load ptr, ptr @corner, align 8
  %44 = load i32, ptr %43, align 4
  %45 = add nsw i32 %44, %42
  store i32 %45, ptr %43, align 4
  %46 = getelementptr inbounds [2 x ptr], ptr %6, i64 0, i64 0
  store volatile ptr getelementptr inbounds ([100 x i8], ptr @aligned, i64 0, i64 0), ptr %46, align 8
  %47 = getelementptr inbounds ptr, ptr %46, i64 1
  %48 = getelementptr inbounds [3 x i8], ptr %2, i64 0, i64 0
  store volatile ptr %48, ptr %47, align 8
  %49 = load i32, ptr getelementptr inbounds ([3 x [4 x i32]], ptr @grid, i64 0, i64 2, i64 3), align 4
  %50 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([10 x i8], ptr @.str.4, i64 0, i64 0), i32 noundef %49, ptr noundef getelementptr inbounds ([8 x i8], ptr @mixed, i64 0, i64 0), i32 noundef zext (i1 icmp eq (ptr @missing, ptr null) to i32))
  %51 = getelementptr inbounds [2 x ptr], ptr %6, i64 0, i64 0
  %52 = load volatile ptr, ptr %51, align 16
  %53 = ptrtoint ptr %52 to i64
  %54 = srem i64 %53, 64
  %55 = getelementptr inbounds [2 x ptr], ptr %6, i64 0, i64 1
  %56 = load volatile ptr, ptr %55, align 8
  %57 = ptrtoint ptr %56 to i64
  %58 = srem i64 %57, 32
  %59 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([9 x i8], ptr @.str.5, i64 0, i64 0), i64 noundef %54, i64 noundef %58)
  %60 = load ptr, ptr @stdout, align 8
  %61 = call i32 @fputs(ptr noundef getelementptr inbounds ([6 x i8], ptr @.str.6, i64 0, i64 0), ptr noundef %60)
  %62 = call i32 @next_ticket()
  %63 = call i32 @next_ticket()
  ret i32 %63
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

declare i32 @printf(ptr noundef, ...) #3

declare i32 @fputs(ptr noundef, ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @next_ticket() #1 {
  %1 = load i32, ptr @next_ticket.ticket, align 4
  %2 = add nsw i32 %1, 1
  store i32 %2, ptr @next_ticket.ticket, align 4
  ret i32 %2
}

attributes #0 = { nounwind readonly willreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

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
