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

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  br label %2

1:                                                ; preds = %2
  ret i32 0

2:                                                ; preds = %0, %2
  %3 = phi i64 [ 0, %0 ], [ %6, %2 ]
  %4 = getelementptr inbounds [6 x i64], [6 x i64]* @samples, i64 0, i64 %3
  %5 = load volatile i64, i64* %4, align 8, !tbaa !5
  %6 = add nuw nsw i64 %3, 1
  %7 = icmp eq i64 %6, 6
  %8 = and i64 %6, 4294967295
  %9 = select i1 %7, i64 0, i64 %8
  %10 = getelementptr inbounds [6 x i64], [6 x i64]* @samples, i64 0, i64 %9
  %11 = load volatile i64, i64* %10, align 8, !tbaa !5
  %12 = trunc i64 %5 to i32
  %13 = call i64 @llvm.ctpop.i64(i64 %5), !range !9
  %14 = trunc i64 %13 to i32
  %15 = call i64 @llvm.ctlz.i64(i64 %5, i1 true), !range !9
  %16 = trunc i64 %15 to i32
  %17 = call i32 @llvm.cttz.i32(i32 %12, i1 true), !range !10
  %18 = call i32 @llvm.ctlz.i32(i32 %12, i1 true), !range !10
  %19 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([13 x i8], [13 x i8]* @.str, i64 0, i64 0), i32 noundef %14, i32 noundef %16, i32 noundef %17, i32 noundef %18)
  %20 = call i64 @llvm.bswap.i64(i64 %5)
  %21 = trunc i64 %5 to i16
  %22 = call i16 @llvm.bswap.i16(i16 %21)
  %23 = zext i16 %22 to i32
  %24 = call i32 @llvm.bitreverse.i32(i32 %12)
  %25 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([11 x i8], [11 x i8]* @.str.1, i64 0, i64 0), i64 noundef %20, i32 noundef %23, i32 noundef %24)
  %26 = trunc i64 %3 to i32
  %27 = shl i32 %26, 3
  %28 = call i32 @llvm.fshl.i32(i32 %12, i32 %12, i32 %27)
  %29 = mul nuw nsw i64 %3, 13
  %30 = call i64 @llvm.fshr.i64(i64 %5, i64 %5, i64 %29)
  %31 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([8 x i8], [8 x i8]* @.str.2, i64 0, i64 0), i32 noundef %28, i64 noundef %30)
  %32 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %5, i64 %11)
  %33 = extractvalue { i64, i1 } %32, 1
  %34 = extractvalue { i64, i1 } %32, 0
  %35 = zext i1 %33 to i32
  %36 = trunc i64 %11 to i32
  %37 = call { i32, i1 } @llvm.sadd.with.overflow.i32(i32 %12, i32 %36)
  %38 = extractvalue { i32, i1 } %37, 1
  %39 = extractvalue { i32, i1 } %37, 0
  %40 = zext i1 %38 to i32
  %41 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([7 x i8], [7 x i8]* @.str.3, i64 0, i64 0), i32 noundef %35, i32 noundef %40)
  %42 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %5, i64 %11)
  %43 = extractvalue { i64, i1 } %42, 1
  %44 = extractvalue { i64, i1 } %42, 0
  %45 = zext i1 %43 to i32
  %46 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.4, i64 0, i64 0), i32 noundef %45)
  %47 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([12 x i8], [12 x i8]* @.str.5, i64 0, i64 0), i64 noundef %34, i32 noundef %39, i64 noundef %44)
  %48 = call i32 @llvm.abs.i32(i32 %12, i1 true)
  %49 = trunc i64 %5 to i8
  %50 = trunc i64 %11 to i8
  %51 = call i8 @llvm.uadd.sat.i8(i8 %49, i8 %50) #4
  %52 = zext i8 %51 to i32
  %53 = lshr i64 %5, 1
  %54 = trunc i64 %53 to i16
  %55 = trunc i64 %11 to i16
  %56 = call i16 @llvm.ssub.sat.i16(i16 %54, i16 %55) #4
  %57 = sext i16 %56 to i32
  %58 = call i64 @llvm.usub.sat.i64(i64 %5, i64 %11)
  %59 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([14 x i8], [14 x i8]* @.str.6, i64 0, i64 0), i32 noundef %48, i32 noundef %52, i32 noundef %57, i64 noundef %58)
  %60 = icmp eq i64 %6, 6
  br i1 %60, label %1, label %2, !llvm.loop !11
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #1

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctpop.i64(i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctlz.i64(i64, i1 immarg) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.cttz.i32(i32, i1 immarg) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.bswap.i64(i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i16 @llvm.bswap.i16(i16) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.bitreverse.i32(i32) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.fshl.i32(i32, i32, i32) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.fshr.i64(i64, i64, i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare { i32, i1 } @llvm.sadd.with.overflow.i32(i32, i32) #2

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64) #2

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.abs.i32(i32, i1 immarg) #3

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.usub.sat.i64(i64, i64) #3

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i8 @llvm.uadd.sat.i8(i8, i8) #3

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i16 @llvm.ssub.sat.i16(i16, i16) #3

attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #4 = { nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = !{!6, !6, i64 0}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{i64 0, i64 65}
!10 = !{i32 0, i32 33}
!11 = distinct !{!11, !12, !13}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!"llvm.loop.unroll.disable"}
