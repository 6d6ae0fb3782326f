/* The loops behind dense.py. A row holds one channel for the 88 keys. */
#include <math.h>
#include <string.h>

enum { KEYS = 88, TILE = 4, BLOCK = 8 };
#define UNROLLED _Pragma("GCC unroll 24") for
#define INLINE static inline __attribute__((always_inline))

/* A tile is SPAN vectors wide, and correlates PAIRS inputs at once: as many as the registers hold. */
#ifdef __AVX512F__
#include <immintrin.h>
enum { LANES = 16, SPAN = 6, PAIRS = 4 };
typedef __m512 vector;
INLINE vector load(const float *row, int key) { return _mm512_maskz_loadu_ps(key + LANES > KEYS ? 0xff : 0xffff, row + key); }
INLINE void store(float *row, int key, vector x) { _mm512_mask_storeu_ps(row + key, key + LANES > KEYS ? 0xff : 0xffff, x); }
#else
enum { LANES = 8, SPAN = 3, PAIRS = 2 };
typedef float vector __attribute__((vector_size(4 * LANES), aligned(4)));
INLINE vector load(const float *row, int key) { return *(const vector *)(row + key); }
INLINE void store(float *row, int key, vector x) { *(vector *)(row + key) = x; }
#endif

/* Adds to TILE rows, over the vectors from `key` on, the weighted sums of `count` rows. */
INLINE void tile(float *out, const long *out_rows, const float *in, const long *in_rows, long count,
                 const float *weights, long per_output, long per_input, int key) {
  const int left = (KEYS - key + LANES - 1) / LANES, width = left < SPAN ? left : SPAN;
  vector sums[TILE][SPAN];
  UNROLLED (int o = 0; o < TILE; o++)
    UNROLLED (int v = 0; v < width; v++) sums[o][v] = load(out + out_rows[o], key + v * LANES);
  for (long i = 0; i < count; i++)
    UNROLLED (int v = 0; v < width; v++) {
      vector x = load(in + in_rows[i], key + v * LANES);
      UNROLLED (int o = 0; o < TILE; o++) sums[o][v] += weights[o * per_output + i * per_input] * x;
    }
  UNROLLED (int o = 0; o < TILE; o++)
    UNROLLED (int v = 0; v < width; v++) store(out + out_rows[o], key + v * LANES, sums[o][v]);
}

static void multiply(float *out, const long *out_rows, long outputs, const float *in, const long *in_rows,
                     long inputs, const float *weights, long per_output, long per_input) {
  UNROLLED (int key = 0; key < KEYS; key += SPAN * LANES)
    for (long o = 0; o < outputs; o += TILE)
      tile(out, out_rows + o, in, in_rows, inputs, weights + o * per_output, per_output, per_input, key);
}

/* Adds each pair of rows' products over some frames to `sums`, which are left spread over the lanes. */
static void correlate(vector *sums, long frames, const float *out, long outputs, const float *in, long stride,
                      const long *rows, long inputs) {
  for (long i = 0; i < inputs; i += PAIRS)
    for (long o = 0; o < outputs; o += TILE, sums += PAIRS * TILE) {
      vector part[PAIRS * TILE];
      UNROLLED (int j = 0; j < PAIRS * TILE; j++) part[j] = sums[j];
      for (long frame = 0; frame < frames; frame++)
        UNROLLED (int key = 0; key < KEYS; key += LANES)
          UNROLLED (int j = 0; j < PAIRS * TILE; j++)
            part[j] += load(out + (frame * outputs + o + j % TILE) * KEYS, key)
                       * load(in + frame * stride + rows[i + j / TILE], key);
      UNROLLED (int j = 0; j < PAIRS * TILE; j++) sums[j] = part[j];
    }
}

void linear(long frames, long stride, long inputs, long outputs, long rectify, const float *in, const long *rows,
            const float *weights, const float *bias, float *out) {
  long own[outputs];
  for (long o = 0; o < outputs; o++) own[o] = o * KEYS;
  for (long frame = 0; frame < frames; frame++, in += stride, out += outputs * KEYS) {
    memcpy(out, bias, outputs * KEYS * sizeof(float));
    multiply(out, own, outputs, in, rows, inputs, weights, inputs, 1);
    if (rectify)
      for (long i = 0; i < outputs * KEYS; i++) out[i] = out[i] > 0 ? out[i] : 0;
  }
}

/* Adds to the three gradients; `in_slope` may be null. */
void linear_backward(long frames, long stride, long inputs, long outputs, long rectify, const float *in,
                     const long *rows, const float *weights, const float *out, const float *out_slope,
                     float *in_slope, float *weight_slope, float *bias_slope) {
  long own[outputs];
  for (long o = 0; o < outputs; o++) own[o] = o * KEYS;
  const long size = outputs * KEYS;
  float slopes[BLOCK * size] __attribute__((aligned(64)));
  vector sums[inputs * outputs] __attribute__((aligned(64)));
  memset(sums, 0, sizeof sums);
  for (long frame = 0; frame < frames; frame++, out += size, out_slope += size) {
    long place = frame % BLOCK;
    float *slope = slopes + place * size;
    for (long i = 0; i < size; i++) {
      float passed = out_slope[i];
      slope[i] = !rectify | (out[i] > 0) ? passed : 0;
      bias_slope[i] += slope[i];
    }
    if (in_slope) multiply(in_slope + frame * stride, rows, inputs, slope, own, outputs, weights, 1, inputs);
    if (place == BLOCK - 1 || frame == frames - 1)
      correlate(sums, place + 1, slopes, outputs, in + (frame - place) * stride, stride, rows, inputs);
  }
  const vector *sum = sums;
  for (long i = 0; i < inputs; i += PAIRS)
    for (long o = 0; o < outputs; o += TILE)
      for (int j = 0; j < PAIRS * TILE; j++, sum++)
        for (int lane = 0; lane < LANES; lane++) weight_slope[(o + j % TILE) * inputs + i + j / TILE] += (*sum)[lane];
}

/* Writes the normalised input to `out`; or, given `out_slope`, the gradient of the input. */
void normalise(long frames, long channels, const float *in, const float *out_slope, float *out) {
  for (long at = 0; at < frames * channels * KEYS; at += channels * KEYS) {
    float scale[KEYS] = {0}, along[KEYS] = {0};
    for (long row = at; row < at + channels * KEYS; row += KEYS) {
      for (int k = 0; k < KEYS; k++) scale[k] += in[row + k] * in[row + k];
      if (out_slope)
        for (int k = 0; k < KEYS; k++) along[k] += in[row + k] * out_slope[row + k];
    }
    for (int k = 0; k < KEYS; k++) {
      scale[k] = 1 / sqrtf(scale[k] / channels + 1e-4f);
      along[k] *= scale[k] * scale[k] / channels;
    }
    const float *source = out_slope ? out_slope : in;
    for (long row = at; row < at + channels * KEYS; row += KEYS)
      for (int k = 0; k < KEYS; k++) out[row + k] = scale[k] * (source[row + k] - along[k] * in[row + k]);
  }
}
