; ModuleID = 'ordering.c'
source_filename = "ordering.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }

@counter = dso_local local_unnamed_addr global i32 1, align 4
@escape = internal global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16
@.str = private unnamed_addr constant [12 x i8] c"not reached\00", align 1
@.str.1 = private unnamed_addr constant [16 x i8] c"%d %d %d %d %d\0A\00", align 1
@.str.2 = private unnamed_addr constant [4 x i8] c"%d \00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"%d\0A\00", align 1
@__const.main.text = private unnamed_addr constant [9 x i8] c"abcdefgh\00", align 1
@.str.4 = private unnamed_addr constant [10 x i8] c"%c %c %s\0A\00", align 1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn
define dso_local i32 @bump() local_unnamed_addr #0 {
  %1 = load i32, i32* @counter, align 4, !tbaa !5
  %2 = mul nsw i32 %1, 3
  store i32 %2, i32* @counter, align 4, !tbaa !5
  ret i32 %2
}

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn
define dso_local i32 @overlap(i32* nocapture noundef %0, i32* nocapture noundef %1) local_unnamed_addr #0 {
  %3 = load i32, i32* %0, align 4, !tbaa !5
  %4 = add nsw i32 %3, 10
  store i32 %4, i32* %1, align 4, !tbaa !5
  %5 = load i32, i32* %0, align 4, !tbaa !5
  %6 = add nsw i32 %3, 15
  store i32 %6, i32* %1, align 4, !tbaa !5
  %7 = sub nsw i32 %3, %5
  store i32 %7, i32* %0, align 4, !tbaa !5
  %8 = mul nsw i32 %3, 10000
  %9 = mul nsw i32 %5, 100
  %10 = add nsw i32 %9, %8
  %11 = load i32, i32* %1, align 4, !tbaa !5
  %12 = add nsw i32 %10, %11
  ret i32 %12
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn
define dso_local void @stale_update(i32* nocapture noundef %0, i32* nocapture noundef writeonly %1) local_unnamed_addr #0 {
  %3 = load i32, i32* %0, align 4, !tbaa !5
  store i32 100, i32* %1, align 4, !tbaa !5
  %4 = add nsw i32 %3, 1
  store i32 %4, i32* %0, align 4, !tbaa !5
  ret void
}

; Function Attrs: noinline nounwind uwtable
define dso_local void @descend(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i32 %0, 5
  br i1 %2, label %3, label %4

3:                                                ; preds = %1
  call void @longjmp(%struct.__jmp_buf_tag* noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* @escape, i64 0, i64 0), i32 noundef 5) #8
  unreachable

4:                                                ; preds = %1
  %5 = add nsw i32 %0, 1
  call void @descend(i32 noundef %5)
  %6 = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([12 x i8], [12 x i8]* @.str, i64 0, i64 0))
  ret void
}

; Function Attrs: noreturn nounwind
declare void @longjmp(%struct.__jmp_buf_tag* noundef, i32 noundef) local_unnamed_addr #3

; Function Attrs: nofree nounwind
declare noundef i32 @puts(i8* nocapture noundef readonly) local_unnamed_addr #4

; Function Attrs: nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #5 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca [9 x i8], align 1
  %4 = alloca i32, align 4
  %5 = load i32, i32* @counter, align 4, !tbaa !5
  %6 = call i32 @bump()
  %7 = load i32, i32* @counter, align 4, !tbaa !5
  %8 = call i32 @bump()
  %9 = load i32, i32* @counter, align 4, !tbaa !5
  %10 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([16 x i8], [16 x i8]* @.str.1, i64 0, i64 0), i32 noundef %5, i32 noundef %6, i32 noundef %7, i32 noundef %8, i32 noundef %9)
  %11 = bitcast i32* %1 to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %11) #9
  store i32 1, i32* %1, align 4, !tbaa !5
  %12 = bitcast i32* %2 to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %12) #9
  store i32 2, i32* %2, align 4, !tbaa !5
  %13 = call i32 @overlap(i32* noundef nonnull %1, i32* noundef nonnull %2)
  %14 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.2, i64 0, i64 0), i32 noundef %13)
  %15 = call i32 @overlap(i32* noundef nonnull %2, i32* noundef nonnull %2)
  %16 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.2, i64 0, i64 0), i32 noundef %15)
  call void @stale_update(i32* noundef nonnull %1, i32* noundef nonnull %1)
  %17 = load i32, i32* %1, align 4, !tbaa !5
  %18 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.3, i64 0, i64 0), i32 noundef %17)
  %19 = getelementptr inbounds [9 x i8], [9 x i8]* %3, i64 0, i64 0
  call void @llvm.lifetime.start.p0i8(i64 9, i8* nonnull %19) #9
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 1 dereferenceable(9) %19, i8* noundef nonnull align 1 dereferenceable(9) getelementptr inbounds ([9 x i8], [9 x i8]* @__const.main.text, i64 0, i64 0), i64 9, i1 false)
  %20 = getelementptr inbounds [9 x i8], [9 x i8]* %3, i64 0, i64 2
  %21 = load i8, i8* %20, align 1, !tbaa !9
  %22 = getelementptr inbounds [9 x i8], [9 x i8]* %3, i64 0, i64 1
  %23 = load i32, i32* @counter, align 4, !tbaa !5
  %24 = add nsw i32 %23, -3
  %25 = sext i32 %24 to i64
  call void @llvm.memmove.p0i8.p0i8.i64(i8* nonnull align 1 %22, i8* nonnull align 1 %19, i64 %25, i1 false)
  %26 = sext i8 %21 to i32
  %27 = load i8, i8* %20, align 1, !tbaa !9
  %28 = sext i8 %27 to i32
  %29 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([10 x i8], [10 x i8]* @.str.4, i64 0, i64 0), i32 noundef %26, i32 noundef %28, i8* noundef nonnull %19)
  %30 = bitcast i32* %4 to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %30)
  store volatile i32 0, i32* %4, align 4, !tbaa !5
  %31 = call i32 @_setjmp(%struct.__jmp_buf_tag* noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* @escape, i64 0, i64 0)) #10
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %36, label %33

33:                                               ; preds = %0
  %34 = load volatile i32, i32* %4, align 4, !tbaa !5
  %35 = icmp slt i32 %34, 3
  br i1 %35, label %36, label %39

36:                                               ; preds = %33, %0
  %37 = load volatile i32, i32* %4, align 4, !tbaa !5
  %38 = add nsw i32 %37, 1
  store volatile i32 %38, i32* %4, align 4, !tbaa !5
  call void @descend(i32 noundef 0)
  br label %39

39:                                               ; preds = %36, %33
  %40 = load volatile i32, i32* %4, align 4, !tbaa !5
  %41 = add nsw i32 %40, %5
  %42 = bitcast i32* %4 to i8*
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %42)
  call void @llvm.lifetime.end.p0i8(i64 9, i8* nonnull %19) #9
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %12) #9
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %11) #9
  ret i32 %41
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #4

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #6

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memmove.p0i8.p0i8.i64(i8* nocapture writeonly, i8* nocapture readonly, i64, i1 immarg) #6

; Function Attrs: nounwind returns_twice
declare i32 @_setjmp(%struct.__jmp_buf_tag* noundef) local_unnamed_addr #7

attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { noinline nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #7 = { nounwind returns_twice "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { noreturn nounwind }
attributes #9 = { nounwind }
attributes #10 = { nounwind returns_twice }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!7, !7, i64 0}
