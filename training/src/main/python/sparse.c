/* The loops behind sparse.py. A row holds the channels of one candidate. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#ifdef __AVX512F__
enum { LANES = 16 };
#else
enum { LANES = 8 };
#endif
/* A tile is ROWS by SPAN; so many items at a time stay in the cache. */
enum { ROWS = 4, SPAN = 2 * LANES, BLOCK = 64 };
typedef float vector __attribute__((vector_size(4 * LANES), aligned(4)));
#define UNROLLED _Pragma("GCC unroll 4") for
#define INLINE static inline __attribute__((always_inline))

static long padded(long count) { return (count + SPAN - 1) / SPAN * SPAN; }

static float *zeros(long count) { return memset(aligned_alloc(64, count * sizeof(float)), 0, count * sizeof(float)); }

/* Adds a times b to `sum`. The elements of a lie `down` apart in a column, and `across` apart in a row. */
INLINE void multiply(float *sum, long rows, long columns, const float *a, long down, long across, const float *b,
                     long depth) {
  float panel[depth * SPAN] __attribute__((aligned(64)));
  for (long column = 0; column < columns; column += SPAN) {
    for (long i = 0; i < depth; i++) memcpy(panel + i * SPAN, b + i * columns + column, SPAN * sizeof(float));
    for (long row = 0; row < rows; row += ROWS) {
      vector tile[ROWS][2];
      UNROLLED (int r = 0; r < ROWS; r++)
        UNROLLED (int v = 0; v < 2; v++) tile[r][v] = ((vector *)(sum + (row + r) * columns + column))[v];
      UNROLLED (long i = 0; i < depth; i++)
        UNROLLED (int r = 0; r < ROWS; r++)
          UNROLLED (int v = 0; v < 2; v++) tile[r][v] += a[(row + r) * down + i * across] * ((vector *)panel)[2 * i + v];
      UNROLLED (int r = 0; r < ROWS; r++)
        UNROLLED (int v = 0; v < 2; v++) ((vector *)(sum + (row + r) * columns + column))[v] = tile[r][v];
    }
  }
}

/* Lays the `looks` rows of the table that each item reads side by side; without `numbers`, an item reads its own. */
static void gather(float *to, long stride, const float *table, const long *numbers, long first, long count, long looks,
                   long width) {
  for (long item = 0; item < count; item++)
    for (long look = 0; look < looks; look++) {
      long row = numbers ? numbers[(first + item) * looks + look] : first + item;
      memcpy(to + item * stride + look * width, table + row * width, width * sizeof(float));
    }
}

void linear(long items, long looks, long width, long outputs, long rectify, const float *table, const long *numbers,
            const float *weights, const float *bias, float *out) {
  const long inputs = looks * width, wide = padded(outputs), stride = padded(inputs) + LANES;
  float *turned = zeros(inputs * wide), *in = zeros(BLOCK * stride), *sums = zeros(BLOCK * wide);
  for (long o = 0; o < outputs; o++)
    for (long i = 0; i < inputs; i++) turned[i * wide + o] = weights[o * inputs + i];
  for (long first = 0; first < items; first += BLOCK) {
    long count = items - first < BLOCK ? items - first : BLOCK;
    gather(in, stride, table, numbers, first, count, looks, width);
    memset(sums, 0, BLOCK * wide * sizeof(float));
    multiply(sums, BLOCK, wide, in, stride, 1, turned, inputs);
    for (long item = 0; item < count; item++)
      for (long o = 0; o < outputs; o++) {
        float value = sums[item * wide + o] + bias[o];
        out[(first + item) * outputs + o] = rectify && value < 0 ? 0 : value;
      }
  }
  free(turned), free(in), free(sums);
}

/* Writes the gradient of the weights, and adds to those of the bias and the table; `table_slope` may be null. */
void linear_backward(long items, long looks, long width, long outputs, long rectify, const float *table,
                     const long *numbers, const float *weights, const float *out, const float *out_slope,
                     float *table_slope, float *weight_slope, float *bias_slope) {
  const long inputs = looks * width, wide = padded(outputs), stride = padded(inputs);
  float *matrix = zeros(wide * stride), *sums = zeros(wide * stride), *in = zeros(BLOCK * stride),
        *slopes = zeros(BLOCK * wide);
  for (long o = 0; o < outputs; o++) memcpy(matrix + o * stride, weights + o * inputs, inputs * sizeof(float));
  for (long first = 0; first < items; first += BLOCK) {
    long count = items - first < BLOCK ? items - first : BLOCK;
    for (long item = 0; item < count; item++)
      for (long o = 0; o < outputs; o++) {
        float passed = out_slope[(first + item) * outputs + o];
        bias_slope[o] += slopes[item * wide + o] = !rectify | (out[(first + item) * outputs + o] > 0) ? passed : 0;
      }
    gather(in, stride, table, numbers, first, count, looks, width);
    multiply(sums, wide, stride, slopes, 1, wide, in, count);
    if (!table_slope) continue;
    memset(in, 0, BLOCK * stride * sizeof(float));
    multiply(in, BLOCK, stride, slopes, wide, 1, matrix, outputs);
    for (long item = 0; item < count; item++)
      for (long look = 0; look < looks; look++) {
        float *row = table_slope + (numbers ? numbers[(first + item) * looks + look] : first + item) * width;
        for (long i = 0; i < width; i++) row[i] += in[item * stride + look * width + i];
      }
  }
  for (long o = 0; o < outputs; o++) memcpy(weight_slope + o * inputs, sums + o * stride, inputs * sizeof(float));
  free(matrix), free(sums), free(in), free(slopes);
}

/* Writes the normalised input to `out`; or, given `out_slope`, the gradient of the input. */
void normalise(long items, long width, const float *in, const float *out_slope, float *out) {
  const float *source = out_slope ? out_slope : in;
  for (long at = 0; at < items * width; at += width) {
    float squares = 0, along = 0;
#pragma omp simd reduction(+ : squares, along)
    for (long i = at; i < at + width; i++) squares += in[i] * in[i], along += in[i] * source[i];
    float scale = 1 / sqrtf(squares / width + 1e-4f);
    along = out_slope ? along * scale * scale / width : 0;
    for (long i = at; i < at + width; i++) out[i] = scale * (source[i] - along * in[i]);
  }
}
