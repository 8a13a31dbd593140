; ModuleID = 'bitfields.c'
source_filename = "bitfields.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.header = type { [3 x i8] }
%struct.run = type { i64, i88 }

@headers = dso_local global [2 x { i8, i8, i8 }] [{ i8, i8, i8 } { i8 -59, i8 9, i8 -6 }, { i8, i8, i8 } { i8 -7, i8 23, i8 0 }], align 1
@stamp = dso_local global { i8, i8, i8, i8, i8 } { i8 -53, i8 -29, i8 35, i8 32, i8 -11 }, align 1
@wide = dso_local global { i8, i8, i8, i8, i8, i8, i8 } { i8 -16, i8 -1, i8 -1, i8 -1, i8 -1, i8 -1, i8 27 }, align 1
@run = dso_local global { i64, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8 } { i64 1, i8 2, i8 0, i8 0, i8 -64, i8 4, i8 0, i8 0, i8 -128, i8 -6, i8 -1, i8 15 }, align 8
@seed = dso_local global i32 1234567, align 4
@.str = private unnamed_addr constant [10 x i8] c"%u %d %u\0A\00", align 1
@.str.1 = private unnamed_addr constant [18 x i8] c"%ld %u %lu %d %d\0A\00", align 1
@.str.2 = private unnamed_addr constant [15 x i8] c"%ld %ld %d %d\0A\00", align 1
@.str.3 = private unnamed_addr constant [16 x i8] c"%u %u %u %u %d\0A\00", align 1
@.str.4 = private unnamed_addr constant [12 x i8] c"%u %ld %lx\0A\00", align 1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca i33, align 8
  %4 = alloca i7, align 1
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  %8 = alloca i64, align 8
  %9 = alloca i64, align 8
  %10 = alloca i64, align 8
  store i32 0, ptr %1, align 4
  store i32 0, ptr %2, align 4
  br label %11

11:                                               ; preds = %81, %0
  %12 = load i32, ptr %2, align 4
  %13 = icmp slt i32 %12, 2
  br i1 %13, label %14, label %84

14:                                               ; preds = %11
  %15 = load volatile i32, ptr @seed, align 4
  %16 = load i32, ptr %2, align 4
  %17 = sext i32 %16 to i64
  %18 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %17
  %19 = load i24, ptr %18, align 1
  %20 = and i24 %19, 7
  %21 = zext i24 %20 to i32
  %22 = add nsw i32 %21, %15
  %23 = trunc i32 %22 to i24
  %24 = load i24, ptr %18, align 1
  %25 = and i24 %23, 7
  %26 = and i24 %24, -8
  %27 = or i24 %26, %25
  store i24 %27, ptr %18, align 1
  %28 = zext i24 %25 to i32
  %29 = load i32, ptr %2, align 4
  %30 = sext i32 %29 to i64
  %31 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %30
  %32 = load i24, ptr %31, align 1
  %33 = shl i24 %32, 12
  %34 = ashr i24 %33, 15
  %35 = sext i24 %34 to i32
  %36 = sdiv i32 %35, 3
  %37 = trunc i32 %36 to i24
  %38 = load i24, ptr %31, align 1
  %39 = and i24 %37, 511
  %40 = shl i24 %39, 3
  %41 = and i24 %38, -4089
  %42 = or i24 %41, %40
  store i24 %42, ptr %31, align 1
  %43 = shl i24 %39, 15
  %44 = ashr i24 %43, 15
  %45 = sext i24 %44 to i32
  %46 = load volatile i32, ptr @seed, align 4
  %47 = load i32, ptr %2, align 4
  %48 = sext i32 %47 to i64
  %49 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %48
  %50 = load i24, ptr %49, align 1
  %51 = lshr i24 %50, 12
  %52 = zext i24 %51 to i32
  %53 = xor i32 %52, %46
  %54 = trunc i32 %53 to i24
  %55 = load i24, ptr %49, align 1
  %56 = and i24 %54, 4095
  %57 = shl i24 %56, 12
  %58 = and i24 %55, 4095
  %59 = or i24 %58, %57
  store i24 %59, ptr %49, align 1
  %60 = zext i24 %56 to i32
  %61 = load i32, ptr %2, align 4
  %62 = sext i32 %61 to i64
  %63 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %62
  %64 = load i24, ptr %63, align 1
  %65 = and i24 %64, 7
  %66 = zext i24 %65 to i32
  %67 = load i32, ptr %2, align 4
  %68 = sext i32 %67 to i64
  %69 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %68
  %70 = load i24, ptr %69, align 1
  %71 = shl i24 %70, 12
  %72 = ashr i24 %71, 15
  %73 = sext i24 %72 to i32
  %74 = load i32, ptr %2, align 4
  %75 = sext i32 %74 to i64
  %76 = getelementptr inbounds [2 x %struct.header], ptr @headers, i64 0, i64 %75
  %77 = load i24, ptr %76, align 1
  %78 = lshr i24 %77, 12
  %79 = zext i24 %78 to i32
  %80 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([10 x i8], ptr @.str, i64 0, i64 0), i32 noundef %66, i32 noundef %73, i32 noundef %79)
  br label %81

81:                                               ; preds = %14
  %82 = load i32, ptr %2, align 4
  %83 = add nsw i32 %82, 1
  store i32 %83, ptr %2, align 4
  br label %11, !llvm.loop !6

84:                                               ; preds = %11
  %85 = load volatile i32, ptr @seed, align 4
  %86 = sext i32 %85 to i64
  %87 = load i40, ptr @stamp, align 1
  %88 = shl i40 %87, 5
  %89 = ashr i40 %88, 5
  %90 = sext i40 %89 to i64
  %91 = add nsw i64 %90, %86
  %92 = trunc i64 %91 to i40
  %93 = load i40, ptr @stamp, align 1
  %94 = and i40 %92, 34359738367
  %95 = and i40 %93, -34359738368
  %96 = or i40 %95, %94
  store i40 %96, ptr @stamp, align 1
  %97 = shl i40 %94, 5
  %98 = ashr i40 %97, 5
  %99 = sext i40 %98 to i64
  %100 = load i40, ptr @stamp, align 1
  %101 = lshr i40 %100, 35
  %102 = trunc i40 %101 to i32
  %103 = add nsw i32 %102, 5
  %104 = zext i32 %103 to i40
  %105 = load i40, ptr @stamp, align 1
  %106 = and i40 %104, 31
  %107 = shl i40 %106, 35
  %108 = and i40 %105, 34359738367
  %109 = or i40 %108, %107
  store i40 %109, ptr @stamp, align 1
  %110 = trunc i40 %106 to i32
  %111 = load volatile i32, ptr @seed, align 4
  %112 = sext i32 %111 to i64
  %113 = load i56, ptr @wide, align 1
  %114 = and i56 %113, 1125899906842623
  %115 = zext i56 %114 to i64
  %116 = add i64 %115, %112
  %117 = trunc i64 %116 to i56
  %118 = load i56, ptr @wide, align 1
  %119 = and i56 %117, 1125899906842623
  %120 = and i56 %118, -1125899906842624
  %121 = or i56 %120, %119
  store i56 %121, ptr @wide, align 1
  %122 = zext i56 %119 to i64
  %123 = load i56, ptr @wide, align 1
  %124 = lshr i56 %123, 52
  %125 = and i56 %124, 1
  %126 = trunc i56 %125 to i1
  %127 = xor i1 %126, true
  %128 = zext i1 %127 to i56
  %129 = load i56, ptr @wide, align 1
  %130 = shl i56 %128, 52
  %131 = and i56 %129, -4503599627370497
  %132 = or i56 %131, %130
  store i56 %132, ptr @wide, align 1
  %133 = trunc i56 %128 to i8
  %134 = trunc i8 %133 to i1
  %135 = load i40, ptr @stamp, align 1
  %136 = shl i40 %135, 5
  %137 = ashr i40 %136, 5
  %138 = sext i40 %137 to i64
  %139 = load i40, ptr @stamp, align 1
  %140 = lshr i40 %139, 35
  %141 = trunc i40 %140 to i32
  %142 = load i56, ptr @wide, align 1
  %143 = and i56 %142, 1125899906842623
  %144 = zext i56 %143 to i64
  %145 = load i56, ptr @wide, align 1
  %146 = shl i56 %145, 4
  %147 = ashr i56 %146, 54
  %148 = trunc i56 %147 to i32
  %149 = load i56, ptr @wide, align 1
  %150 = lshr i56 %149, 52
  %151 = and i56 %150, 1
  %152 = trunc i56 %151 to i1
  %153 = zext i1 %152 to i32
  %154 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([18 x i8], ptr @.str.1, i64 0, i64 0), i64 noundef %138, i32 noundef %141, i64 noundef %144, i32 noundef %148, i32 noundef %153)
  %155 = load volatile i32, ptr @seed, align 4
  %156 = sext i32 %155 to i33
  %157 = mul nsw i33 %156, -3001
  store i33 %157, ptr %3, align 8
  %158 = load volatile i32, ptr @seed, align 4
  %159 = trunc i32 %158 to i7
  store i7 %159, ptr %4, align 1
  %160 = load i33, ptr %3, align 8
  %161 = sdiv i33 %160, 7
  %162 = sext i33 %161 to i64
  %163 = load i33, ptr %3, align 8
  %164 = ashr i33 %163, 9
  %165 = sext i33 %164 to i64
  %166 = load i7, ptr %4, align 1
  %167 = load i7, ptr %4, align 1
  %168 = mul i7 %166, %167
  %169 = zext i7 %168 to i32
  %170 = load i33, ptr %3, align 8
  %171 = load i7, ptr %4, align 1
  %172 = zext i7 %171 to i33
  %173 = icmp slt i33 %170, %172
  %174 = zext i1 %173 to i32
  %175 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([15 x i8], ptr @.str.2, i64 0, i64 0), i64 noundef %162, i64 noundef %165, i32 noundef %169, i32 noundef %174)
  %176 = load volatile i32, ptr @seed, align 4
  %177 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %178 = lshr i128 %177, 32
  %179 = and i128 %178, 2147483647
  %180 = trunc i128 %179 to i32
  %181 = sub nsw i32 %180, %176
  %182 = zext i32 %181 to i128
  %183 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %184 = and i128 %182, 2147483647
  %185 = shl i128 %184, 32
  %186 = and i128 %183, -9223372032559808513
  %187 = or i128 %186, %185
  store i128 %187, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %188 = trunc i128 %184 to i32
  %189 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %190 = shl i128 %189, 44
  %191 = ashr i128 %190, 108
  %192 = trunc i128 %191 to i32
  %193 = mul nsw i32 %192, 1000
  %194 = zext i32 %193 to i128
  %195 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %196 = and i128 %194, 1048575
  %197 = shl i128 %196, 64
  %198 = and i128 %195, -19342794667089993085747201
  %199 = or i128 %198, %197
  store i128 %199, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %200 = shl i128 %196, 108
  %201 = ashr i128 %200, 108
  %202 = trunc i128 %201 to i32
  %203 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %204 = and i128 %203, 1073741823
  %205 = trunc i128 %204 to i32
  %206 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %207 = lshr i128 %206, 30
  %208 = and i128 %207, 3
  %209 = trunc i128 %208 to i32
  %210 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %211 = lshr i128 %210, 32
  %212 = and i128 %211, 2147483647
  %213 = trunc i128 %212 to i32
  %214 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %215 = lshr i128 %214, 63
  %216 = and i128 %215, 1
  %217 = trunc i128 %216 to i32
  %218 = load i128, ptr getelementptr inbounds (%struct.run, ptr @run, i32 0, i32 1), align 8
  %219 = shl i128 %218, 44
  %220 = ashr i128 %219, 108
  %221 = trunc i128 %220 to i32
  %222 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([16 x i8], ptr @.str.3, i64 0, i64 0), i32 noundef %205, i32 noundef %209, i32 noundef %213, i32 noundef %217, i32 noundef %221)
  store i32 0, ptr %5, align 4
  store i32 0, ptr %6, align 4
  %223 = load volatile i32, ptr @seed, align 4
  store i32 %223, ptr %7, align 4
  br label %224

224:                                              ; preds = %232, %84
  %225 = load i32, ptr %6, align 4
  %226 = load i32, ptr %7, align 4
  %227 = icmp ult i32 %225, %226
  br i1 %227, label %228, label %235

228:                                              ; preds = %224
  %229 = load i32, ptr %6, align 4
  %230 = load i32, ptr %5, align 4
  %231 = add i32 %230, %229
  store i32 %231, ptr %5, align 4
  br label %232

232:                                              ; preds = %228
  %233 = load i32, ptr %6, align 4
  %234 = add i32 %233, 1
  store i32 %234, ptr %6, align 4
  br label %224, !llvm.loop !8

235:                                              ; preds = %224
  store i64 0, ptr %8, align 8
  store i64 0, ptr %9, align 8
  %236 = load volatile i32, ptr @seed, align 4
  %237 = sext i32 %236 to i64
  store i64 %237, ptr %10, align 8
  br label %238

238:                                              ; preds = %246, %235
  %239 = load i64, ptr %9, align 8
  %240 = load i64, ptr %10, align 8
  %241 = icmp slt i64 %239, %240
  br i1 %241, label %242, label %249

242:                                              ; preds = %238
  %243 = load i64, ptr %9, align 8
  %244 = load i64, ptr %8, align 8
  %245 = add nsw i64 %244, %243
  store i64 %245, ptr %8, align 8
  br label %246

246:                                              ; preds = %242
  %247 = load i64, ptr %9, align 8
  %248 = add nsw i64 %247, 1
  store i64 %248, ptr %9, align 8
  br label %238, !llvm.loop !9

249:                                              ; preds = %238
  %250 = load i32, ptr %5, align 4
  %251 = load i64, ptr %8, align 8
  %252 = load i64, ptr %8, align 8
  %253 = sext i64 %252 to i128
  %254 = mul nsw i128 %253, -81985529216486895
  %255 = ashr i128 %254, 64
  %256 = trunc i128 %255 to i64
  %257 = call i32 (ptr, ...) @printf(ptr noundef getelementptr inbounds ([12 x i8], ptr @.str.4, i64 0, i64 0), i32 noundef %250, i64 noundef %251, i64 noundef %256)
  ret i32 0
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
!9 = distinct !{!9, !7}
