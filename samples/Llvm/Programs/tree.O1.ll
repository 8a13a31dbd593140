; ModuleID = 'tree.c'
source_filename = "tree.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
%struct.node = type { [2 x %struct.node*], i32, [0 x i8] }

@__const.main.text = private unnamed_addr constant [52 x i8] c"the quick fox and the lazy dog and the \22caf\C3\A9\22 cat\\\00", align 16
@.str = private unnamed_addr constant [2 x i8] c" \00", align 1
@.str.1 = private unnamed_addr constant [7 x i8] c"%s:%d \00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8

; Function Attrs: nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  %1 = alloca [52 x i8], align 16
  %2 = alloca %struct.node*, align 8
  %3 = getelementptr inbounds [52 x i8], [52 x i8]* %1, i64 0, i64 0
  call void @llvm.lifetime.start.p0i8(i64 52, i8* nonnull %3) #9
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 16 dereferenceable(52) %3, i8* noundef nonnull align 16 dereferenceable(52) getelementptr inbounds ([52 x i8], [52 x i8]* @__const.main.text, i64 0, i64 0), i64 52, i1 false)
  %4 = bitcast %struct.node** %2 to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %4)
  store %struct.node* null, %struct.node** %2, align 8, !tbaa !5
  %5 = call i8* @strtok(i8* noundef nonnull %3, i8* noundef getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i64 0, i64 0)) #9
  %6 = icmp eq i8* %5, null
  br i1 %6, label %7, label %13

7:                                                ; preds = %49, %0
  %8 = load %struct.node*, %struct.node** %2, align 8, !tbaa !5
  %9 = call fastcc i32 @drain(%struct.node* noundef %8)
  %10 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !5
  %11 = call i32 @putc(i32 noundef 10, %struct._IO_FILE* noundef %10) #9
  %12 = bitcast %struct.node** %2 to i8*
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %12)
  call void @llvm.lifetime.end.p0i8(i64 52, i8* nonnull %3) #9
  ret i32 %9

13:                                               ; preds = %0, %49
  %14 = phi i8* [ %55, %49 ], [ %5, %0 ]
  %15 = load %struct.node*, %struct.node** %2, align 8, !tbaa !5
  %16 = icmp eq %struct.node* %15, null
  br i1 %16, label %40, label %17

17:                                               ; preds = %13
  %18 = getelementptr inbounds %struct.node, %struct.node* %15, i64 0, i32 2, i64 0
  %19 = call i32 @strcmp(i8* noundef nonnull dereferenceable(1) %14, i8* noundef nonnull %18) #10
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %27, label %30

21:                                               ; preds = %30
  %22 = getelementptr inbounds %struct.node, %struct.node* %36, i64 0, i32 2, i64 0
  %23 = call i32 @strcmp(i8* noundef nonnull dereferenceable(1) %14, i8* noundef nonnull %22) #10
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %25, label %30, !llvm.loop !9

25:                                               ; preds = %21
  %26 = getelementptr inbounds %struct.node, %struct.node* %32, i64 0, i32 0, i64 %34
  br label %27

27:                                               ; preds = %25, %17
  %28 = phi i1 [ %16, %17 ], [ %37, %25 ]
  %29 = phi %struct.node** [ %2, %17 ], [ %26, %25 ]
  br i1 %28, label %40, label %49

30:                                               ; preds = %17, %21
  %31 = phi i32 [ %23, %21 ], [ %19, %17 ]
  %32 = phi %struct.node* [ %36, %21 ], [ %15, %17 ]
  %33 = icmp sgt i32 %31, 0
  %34 = zext i1 %33 to i64
  %35 = getelementptr inbounds %struct.node, %struct.node* %32, i64 0, i32 0, i64 %34
  %36 = load %struct.node*, %struct.node** %35, align 8, !tbaa !5
  %37 = icmp eq %struct.node* %36, null
  br i1 %37, label %38, label %21, !llvm.loop !9

38:                                               ; preds = %30
  %39 = getelementptr inbounds %struct.node, %struct.node* %32, i64 0, i32 0, i64 %34
  br label %40

40:                                               ; preds = %38, %27, %13
  %41 = phi %struct.node** [ %29, %27 ], [ %2, %13 ], [ %39, %38 ]
  %42 = call i64 @strlen(i8* noundef nonnull dereferenceable(1) %14) #10
  %43 = add i64 %42, 25
  %44 = call noalias i8* @calloc(i64 noundef 1, i64 noundef %43) #9
  %45 = bitcast i8* %44 to %struct.node*
  %46 = bitcast %struct.node** %41 to i8**
  store i8* %44, i8** %46, align 8, !tbaa !5
  %47 = getelementptr inbounds %struct.node, %struct.node* %45, i64 0, i32 2, i64 0
  %48 = call i8* @strcpy(i8* noundef nonnull %47, i8* noundef nonnull dereferenceable(1) %14) #9
  br label %49

49:                                               ; preds = %27, %40
  %50 = phi %struct.node** [ %41, %40 ], [ %29, %27 ]
  %51 = load %struct.node*, %struct.node** %50, align 8, !tbaa !5
  %52 = getelementptr inbounds %struct.node, %struct.node* %51, i64 0, i32 1
  %53 = load i32, i32* %52, align 8, !tbaa !12
  %54 = add nsw i32 %53, 1
  store i32 %54, i32* %52, align 8, !tbaa !12
  %55 = call i8* @strtok(i8* noundef null, i8* noundef getelementptr inbounds ([2 x i8], [2 x i8]* @.str, i64 0, i64 0)) #9
  %56 = icmp eq i8* %55, null
  br i1 %56, label %7, label %13, !llvm.loop !14
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: mustprogress nofree nounwind willreturn
declare i8* @strtok(i8* noundef, i8* nocapture noundef readonly) local_unnamed_addr #3

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1

; Function Attrs: nounwind uwtable
define internal fastcc i32 @drain(%struct.node* noundef %0) unnamed_addr #0 {
  %2 = icmp eq %struct.node* %0, null
  br i1 %2, label %18, label %3

3:                                                ; preds = %1
  %4 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 0, i64 0
  %5 = load %struct.node*, %struct.node** %4, align 8, !tbaa !5
  %6 = call fastcc i32 @drain(%struct.node* noundef %5)
  %7 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 2, i64 0
  %8 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 1
  %9 = load i32, i32* %8, align 8, !tbaa !12
  %10 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([7 x i8], [7 x i8]* @.str.1, i64 0, i64 0), i8* noundef nonnull %7, i32 noundef %9) #9
  %11 = getelementptr inbounds %struct.node, %struct.node* %0, i64 0, i32 0, i64 1
  %12 = load %struct.node*, %struct.node** %11, align 8, !tbaa !5
  %13 = call fastcc i32 @drain(%struct.node* noundef %12)
  %14 = bitcast %struct.node* %0 to i8*
  call void @free(i8* noundef %14) #9
  %15 = icmp sgt i32 %6, %13
  %16 = select i1 %15, i32 %6, i32 %13
  %17 = add nsw i32 %16, 1
  br label %18

18:                                               ; preds = %1, %3
  %19 = phi i32 [ %17, %3 ], [ 0, %1 ]
  ret i32 %19
}

; Function Attrs: argmemonly mustprogress nofree nounwind readonly willreturn
declare i32 @strcmp(i8* nocapture noundef, i8* nocapture noundef) local_unnamed_addr #4

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare i8* @strcpy(i8* noalias noundef returned writeonly, i8* noalias nocapture noundef readonly) local_unnamed_addr #5

; Function Attrs: inaccessiblememonly mustprogress nofree nounwind willreturn
declare noalias noundef i8* @calloc(i64 noundef, i64 noundef) local_unnamed_addr #6

; Function Attrs: argmemonly mustprogress nofree nounwind readonly willreturn
declare i64 @strlen(i8* nocapture noundef) local_unnamed_addr #4

; Function Attrs: inaccessiblemem_or_argmemonly mustprogress nounwind willreturn
declare void @free(i8* nocapture noundef) local_unnamed_addr #7

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #8

; Function Attrs: nofree nounwind
declare noundef i32 @putc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #8

attributes #0 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #3 = { mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly mustprogress nofree nounwind readonly willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { argmemonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { inaccessiblememonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { inaccessiblemem_or_argmemonly mustprogress nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nounwind }
attributes #10 = { nounwind readonly willreturn }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !6, i64 0}
!6 = !{!"any pointer", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = !{!13, !13, i64 0}
!13 = !{!"int", !7, i64 0}
!14 = distinct !{!14, !10, !11}
