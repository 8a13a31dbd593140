; ModuleID = 'globals.c'
source_filename = "globals.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ring = type { %struct.ring*, i8, i64 }
%union.anon = type { i32, [4 x i8] }
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque

@second = dso_local global %struct.ring { %struct.ring* @first, i8 98, i64 1125899906842624 }, align 8
@first = dso_local global %struct.ring { %struct.ring* @second, i8 97, i64 -1 }, align 8
@grid = dso_local global [3 x [4 x i32]] [[4 x i32] [i32 1, i32 2, i32 0, i32 0], [4 x i32] zeroinitializer, [4 x i32] [i32 0, i32 0, i32 0, i32 9]], align 16
@corner = dso_local local_unnamed_addr global i32* getelementptr inbounds ([3 x [4 x i32]], [3 x [4 x i32]]* @grid, i64 0, i64 2, i64 3), align 8
@.str = private unnamed_addr constant [5 x i8] c"zero\00", align 1
@.str.1 = private unnamed_addr constant [7 x i8] c"anyone\00", align 1
@words = dso_local local_unnamed_addr constant [3 x i8*] [i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i32 0, i32 0), i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str.1, i32 0, i64 3), i8* null], align 16
@mixed = dso_local global %union.anon { i32 6513249, [4 x i8] undef }, align 4
@measure = dso_local local_unnamed_addr constant i64 (i8*)* @strlen, align 8
@__const.main.local = private unnamed_addr constant [3 x i8] c"\01\02\03", align 32
@.str.2 = private unnamed_addr constant [8 x i8] c"%c %ld\0A\00", align 1
@.str.3 = private unnamed_addr constant [8 x i8] c"%s %zu\0A\00", align 1
@aligned = dso_local global [100 x i8] zeroinitializer, align 64
@.str.4 = private unnamed_addr constant [10 x i8] c"%d %s %d \00", align 1
@missing = extern_weak global i32, align 4
@.str.5 = private unnamed_addr constant [9 x i8] c"%ld %ld\0A\00", align 1
@.str.6 = private unnamed_addr constant [6 x i8] c"done\0A\00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
@next_ticket.ticket = internal unnamed_addr global i32 40, align 4

; Function Attrs: argmemonly mustprogress nofree nounwind readonly willreturn
declare i64 @strlen(i8* nocapture noundef) #0

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #1 {
  %1 = alloca [3 x i8], align 32
  %2 = alloca i8*, align 16
  %3 = alloca i8*, align 8
  %4 = getelementptr inbounds [3 x i8], [3 x i8]* %1, i64 0, i64 0
  call void @llvm.lifetime.start.p0i8(i64 3, i8* nonnull %4) #6
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 32 %4, i8* align 32 getelementptr inbounds ([3 x i8], [3 x i8]* @__const.main.local, i64 0, i64 0), i64 3, i1 true)
  br label %5

5:                                                ; preds = %0, %5
  %6 = phi i32 [ 0, %0 ], [ %15, %5 ]
  %7 = phi %struct.ring* [ @first, %0 ], [ %17, %5 ]
  %8 = getelementptr inbounds %struct.ring, %struct.ring* %7, i64 0, i32 1
  %9 = load i8, i8* %8, align 8, !tbaa !5
  %10 = sext i8 %9 to i32
  %11 = getelementptr inbounds %struct.ring, %struct.ring* %7, i64 0, i32 2
  %12 = load i64, i64* %11, align 8, !tbaa !11
  %13 = add nsw i64 %12, 1
  store i64 %13, i64* %11, align 8, !tbaa !11
  %14 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([8 x i8], [8 x i8]* @.str.2, i64 0, i64 0), i32 noundef %10, i64 noundef %12)
  %15 = add nuw nsw i32 %6, 1
  %16 = getelementptr inbounds %struct.ring, %struct.ring* %7, i64 0, i32 0
  %17 = load %struct.ring*, %struct.ring** %16, align 8, !tbaa !12
  %18 = icmp eq i32 %15, 3
  br i1 %18, label %41, label %5, !llvm.loop !13

19:                                               ; preds = %41
  %20 = load i32, i32* getelementptr inbounds ([3 x [4 x i32]], [3 x [4 x i32]]* @grid, i64 0, i64 0, i64 1), align 4, !tbaa !16
  %21 = load i32*, i32** @corner, align 8, !tbaa !18
  %22 = load i32, i32* %21, align 4, !tbaa !16
  %23 = add nsw i32 %22, %20
  store i32 %23, i32* %21, align 4, !tbaa !16
  %24 = bitcast i8** %2 to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %24)
  %25 = bitcast i8** %3 to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %25)
  store volatile i8* getelementptr inbounds ([100 x i8], [100 x i8]* @aligned, i64 0, i64 0), i8** %2, align 16, !tbaa !18
  store volatile i8* %4, i8** %3, align 8, !tbaa !18
  %26 = load i32, i32* getelementptr inbounds ([3 x [4 x i32]], [3 x [4 x i32]]* @grid, i64 0, i64 2, i64 3), align 4, !tbaa !16
  %27 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([10 x i8], [10 x i8]* @.str.4, i64 0, i64 0), i32 noundef %26, i8* noundef bitcast (%union.anon* @mixed to i8*), i32 noundef zext (i1 icmp eq (i32* @missing, i32* null) to i32))
  %28 = load volatile i8*, i8** %2, align 16, !tbaa !18
  %29 = ptrtoint i8* %28 to i64
  %30 = srem i64 %29, 64
  %31 = load volatile i8*, i8** %3, align 8, !tbaa !18
  %32 = ptrtoint i8* %31 to i64
  %33 = srem i64 %32, 32
  %34 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([9 x i8], [9 x i8]* @.str.5, i64 0, i64 0), i64 noundef %30, i64 noundef %33)
  %35 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !18
  %36 = call i64 @fwrite(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.6, i64 0, i64 0), i64 5, i64 1, %struct._IO_FILE* %35)
  %37 = load i32, i32* @next_ticket.ticket, align 4, !tbaa !16
  %38 = add nsw i32 %37, 2
  store i32 %38, i32* @next_ticket.ticket, align 4, !tbaa !16
  %39 = bitcast i8** %2 to i8*
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %39)
  %40 = bitcast i8** %3 to i8*
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %40)
  call void @llvm.lifetime.end.p0i8(i64 3, i8* nonnull %4) #6
  ret i32 %38

41:                                               ; preds = %5, %41
  %42 = phi i8* [ %47, %41 ], [ getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), %5 ]
  %43 = phi i8** [ %46, %41 ], [ getelementptr inbounds ([3 x i8*], [3 x i8*]* @words, i64 0, i64 0), %5 ]
  %44 = call i64 @strlen(i8* noundef nonnull %42)
  %45 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([8 x i8], [8 x i8]* @.str.3, i64 0, i64 0), i8* noundef nonnull %42, i64 noundef %44)
  %46 = getelementptr inbounds i8*, i8** %43, i64 1
  %47 = load i8*, i8** %46, align 8, !tbaa !18
  %48 = icmp eq i8* %47, null
  br i1 %48, label %19, label %41, !llvm.loop !19
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #3

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #4

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2

; Function Attrs: nofree nounwind
declare noundef i64 @fwrite(i8* nocapture noundef, i64 noundef, i64 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #5

attributes #0 = { argmemonly mustprogress nofree nounwind readonly willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #4 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nofree nounwind }
attributes #6 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !8, i64 8}
!6 = !{!"ring", !7, i64 0, !8, i64 8, !10, i64 16}
!7 = !{!"any pointer", !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!"long", !8, i64 0}
!11 = !{!6, !10, i64 16}
!12 = !{!6, !7, i64 0}
!13 = distinct !{!13, !14, !15}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!"llvm.loop.unroll.disable"}
!16 = !{!17, !17, i64 0}
!17 = !{!"int", !8, i64 0}
!18 = !{!7, !7, i64 0}
!19 = distinct !{!19, !14, !15}
