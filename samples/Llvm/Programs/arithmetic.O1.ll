; ModuleID = 'arithmetic.c'
source_filename = "arithmetic.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@edges = dso_local global [11 x i64] [i64 1, i64 -1, i64 7, i64 -128, i64 255, i64 -32768, i64 2147483647, i64 -2147483648, i64 4294967295, i64 9223372036854775807, i64 -9223372036854775807], align 16
@.str = private unnamed_addr constant [22 x i8] c"%016lx %016lx %016lx\0A\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i32 @main() local_unnamed_addr #0 {
  br label %1

1:                                                ; preds = %0, %5
  %2 = phi i64 [ 0, %0 ], [ %7, %5 ]
  %3 = getelementptr inbounds [11 x i64], [11 x i64]* @edges, i64 0, i64 %2
  br label %9

4:                                                ; preds = %5
  ret i32 0

5:                                                ; preds = %219
  %6 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([22 x i8], [22 x i8]* @.str, i64 0, i64 0), i64 noundef %102, i64 noundef %172, i64 noundef %225)
  %7 = add nuw nsw i64 %2, 1
  %8 = icmp eq i64 %7, 11
  br i1 %8, label %4, label %1, !llvm.loop !5

9:                                                ; preds = %1, %219
  %10 = phi i64 [ 0, %1 ], [ %226, %219 ]
  %11 = phi i64 [ 0, %1 ], [ %225, %219 ]
  %12 = phi i64 [ 0, %1 ], [ %172, %219 ]
  %13 = phi i64 [ 0, %1 ], [ %102, %219 ]
  %14 = load volatile i64, i64* %3, align 8, !tbaa !8
  %15 = getelementptr inbounds [11 x i64], [11 x i64]* @edges, i64 0, i64 %10
  %16 = load volatile i64, i64* %15, align 8, !tbaa !8
  %17 = mul i64 %13, 33
  %18 = trunc i64 %14 to i8
  %19 = trunc i64 %16 to i8
  %20 = sext i8 %18 to i32
  %21 = sext i8 %19 to i32
  %22 = icmp slt i8 %18, %19
  %23 = zext i1 %22 to i64
  %24 = icmp sgt i8 %18, 6
  %25 = select i1 %24, i64 2, i64 0
  %26 = or i64 %25, %23
  %27 = and i8 %19, 7
  %28 = ashr i8 %18, %27
  %29 = sext i8 %28 to i64
  %30 = shl nsw i64 %29, 2
  %31 = or i64 %30, %26
  %32 = sdiv i32 %20, 8
  %33 = zext i32 %32 to i64
  %34 = shl i64 %33, 56
  %35 = ashr exact i64 %34, 56
  %36 = add nsw i64 %31, %35
  %37 = add i8 %19, -1
  %38 = icmp ult i8 %37, -2
  br i1 %38, label %39, label %52

39:                                               ; preds = %9
  %40 = mul nsw i64 %36, 31
  %41 = sdiv i32 %20, %21
  %42 = zext i32 %41 to i64
  %43 = shl i64 %42, 56
  %44 = ashr exact i64 %43, 56
  %45 = add nsw i64 %44, %40
  %46 = mul nsw i64 %45, 31
  %47 = srem i32 %20, %21
  %48 = zext i32 %47 to i64
  %49 = shl i64 %48, 56
  %50 = ashr exact i64 %49, 56
  %51 = add i64 %46, %50
  br label %52

52:                                               ; preds = %9, %39
  %53 = phi i64 [ %51, %39 ], [ %36, %9 ]
  %54 = mul i64 %53, 31
  %55 = mul i64 %16, %14
  %56 = shl i64 %55, 56
  %57 = ashr exact i64 %56, 56
  %58 = and i32 %21, 63
  %59 = zext i32 %58 to i64
  %60 = shl i64 %14, %59
  %61 = shl i64 %60, 56
  %62 = ashr exact i64 %61, 56
  %63 = add nsw i64 %62, %57
  %64 = add i64 %63, %54
  %65 = trunc i64 %14 to i16
  %66 = trunc i64 %16 to i16
  %67 = icmp ult i16 %65, %66
  %68 = zext i1 %67 to i64
  %69 = icmp ugt i16 %65, 6
  %70 = select i1 %69, i64 2, i64 0
  %71 = and i16 %66, 7
  %72 = lshr i16 %65, %71
  %73 = zext i16 %72 to i64
  %74 = shl nuw nsw i64 %73, 2
  %75 = lshr i64 %14, 3
  %76 = and i64 %75, 8191
  %77 = add nuw nsw i64 %70, %76
  %78 = add nuw nsw i64 %77, %68
  %79 = add nuw nsw i64 %78, %74
  %80 = add i16 %66, -1
  %81 = icmp ult i16 %80, -2
  br i1 %81, label %82, label %91

82:                                               ; preds = %52
  %83 = mul nuw nsw i64 %79, 31
  %84 = udiv i16 %65, %66
  %85 = zext i16 %84 to i64
  %86 = add nuw nsw i64 %83, %85
  %87 = mul nuw nsw i64 %86, 31
  %88 = urem i16 %65, %66
  %89 = zext i16 %88 to i64
  %90 = add i64 %87, %89
  br label %91

91:                                               ; preds = %52, %82
  %92 = phi i64 [ %90, %82 ], [ %79, %52 ]
  %93 = mul i64 %92, 31
  %94 = mul i64 %16, %14
  %95 = and i64 %94, 65535
  %96 = and i64 %16, 63
  %97 = shl i64 %14, %96
  %98 = and i64 %97, 65535
  %99 = add nuw nsw i64 %98, %95
  %100 = add i64 %99, %93
  %101 = xor i64 %100, %64
  %102 = add i64 %101, %17
  %103 = mul i64 %12, 33
  %104 = trunc i64 %14 to i32
  %105 = trunc i64 %16 to i32
  %106 = icmp slt i32 %104, %105
  %107 = zext i1 %106 to i64
  %108 = icmp sgt i32 %104, 6
  %109 = select i1 %108, i64 2, i64 0
  %110 = and i32 %105, 7
  %111 = ashr i32 %104, %110
  %112 = sext i32 %111 to i64
  %113 = shl nsw i64 %112, 2
  %114 = sdiv i32 %104, 8
  %115 = sext i32 %114 to i64
  %116 = add nsw i64 %109, %115
  %117 = add nsw i64 %116, %107
  %118 = add nsw i64 %117, %113
  %119 = add i32 %105, -1
  %120 = icmp ult i32 %119, -2
  br i1 %120, label %121, label %130

121:                                              ; preds = %91
  %122 = mul nsw i64 %118, 31
  %123 = sdiv i32 %104, %105
  %124 = sext i32 %123 to i64
  %125 = add nsw i64 %122, %124
  %126 = mul nsw i64 %125, 31
  %127 = srem i32 %104, %105
  %128 = sext i32 %127 to i64
  %129 = add i64 %126, %128
  br label %130

130:                                              ; preds = %91, %121
  %131 = phi i64 [ %129, %121 ], [ %118, %91 ]
  %132 = mul i64 %131, 31
  %133 = and i64 %14, 4294967295
  %134 = mul i32 %105, %104
  %135 = sext i32 %134 to i64
  %136 = and i64 %16, 63
  %137 = shl i64 %133, %136
  %138 = shl i64 %137, 32
  %139 = ashr exact i64 %138, 32
  %140 = add nsw i64 %139, %135
  %141 = add i64 %140, %132
  %142 = icmp ult i32 %104, %105
  %143 = zext i1 %142 to i64
  %144 = icmp ugt i32 %104, 6
  %145 = select i1 %144, i64 2, i64 0
  %146 = lshr i32 %104, %110
  %147 = zext i32 %146 to i64
  %148 = shl nuw nsw i64 %147, 2
  %149 = lshr i64 %14, 3
  %150 = and i64 %149, 536870911
  %151 = add nuw nsw i64 %145, %150
  %152 = add nuw nsw i64 %151, %143
  %153 = add nuw nsw i64 %152, %148
  br i1 %120, label %154, label %163

154:                                              ; preds = %130
  %155 = mul nuw nsw i64 %153, 31
  %156 = udiv i32 %104, %105
  %157 = zext i32 %156 to i64
  %158 = add nuw nsw i64 %155, %157
  %159 = mul nuw nsw i64 %158, 31
  %160 = urem i32 %104, %105
  %161 = zext i32 %160 to i64
  %162 = add i64 %159, %161
  br label %163

163:                                              ; preds = %130, %154
  %164 = phi i64 [ %162, %154 ], [ %153, %130 ]
  %165 = mul i64 %164, 31
  %166 = zext i32 %134 to i64
  %167 = and i64 %137, 4294967295
  %168 = add nuw nsw i64 %167, %166
  %169 = add i64 %168, %165
  %170 = mul i64 %169, 5
  %171 = xor i64 %170, %141
  %172 = add i64 %171, %103
  %173 = mul i64 %11, 33
  %174 = icmp slt i64 %14, %16
  %175 = zext i1 %174 to i64
  %176 = icmp sgt i64 %14, 6
  %177 = select i1 %176, i64 2, i64 0
  %178 = or i64 %177, %175
  %179 = and i64 %16, 7
  %180 = ashr i64 %14, %179
  %181 = shl i64 %180, 2
  %182 = sdiv i64 %14, 8
  %183 = add i64 %181, %182
  %184 = add i64 %183, %178
  %185 = add i64 %16, -1
  %186 = icmp ult i64 %185, -2
  br i1 %186, label %187, label %194

187:                                              ; preds = %163
  %188 = mul i64 %184, 31
  %189 = sdiv i64 %14, %16
  %190 = add i64 %189, %188
  %191 = mul i64 %190, 31
  %192 = srem i64 %14, %16
  %193 = add i64 %191, %192
  br label %194

194:                                              ; preds = %163, %187
  %195 = phi i64 [ %193, %187 ], [ %184, %163 ]
  %196 = mul i64 %195, 31
  %197 = mul i64 %16, %14
  %198 = and i64 %16, 63
  %199 = shl i64 %14, %198
  %200 = add i64 %199, %197
  %201 = add i64 %196, %200
  %202 = icmp ult i64 %14, %16
  %203 = zext i1 %202 to i64
  %204 = icmp ugt i64 %14, 6
  %205 = select i1 %204, i64 2, i64 0
  %206 = or i64 %205, %203
  %207 = lshr i64 %14, %179
  %208 = shl i64 %207, 2
  %209 = lshr i64 %14, 3
  %210 = add i64 %208, %209
  %211 = add i64 %210, %206
  br i1 %186, label %212, label %219

212:                                              ; preds = %194
  %213 = mul i64 %211, 31
  %214 = udiv i64 %14, %16
  %215 = add i64 %214, %213
  %216 = mul i64 %215, 31
  %217 = urem i64 %14, %16
  %218 = add i64 %216, %217
  br label %219

219:                                              ; preds = %194, %212
  %220 = phi i64 [ %218, %212 ], [ %211, %194 ]
  %221 = mul i64 %220, 31
  %222 = add i64 %221, %200
  %223 = mul i64 %222, 9
  %224 = xor i64 %223, %201
  %225 = add i64 %224, %173
  %226 = add nuw nsw i64 %10, 1
  %227 = icmp eq i64 %226, 11
  br i1 %227, label %5, label %9, !llvm.loop !12
}

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #1

attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!"Debian clang version 14.0.6"}
!5 = distinct !{!5, !6, !7}
!6 = !{!"llvm.loop.mustprogress"}
!7 = !{!"llvm.loop.unroll.disable"}
!8 = !{!9, !9, i64 0}
!9 = !{!"long", !10, i64 0}
!10 = !{!"omnipotent char", !11, i64 0}
!11 = !{!"Simple C/C++ TBAA"}
!12 = distinct !{!12, !6, !7}
