/* The loops behind kernels.py. A row holds one channel for the 88 keys. */
#include <math.h>
#include <string.h>

enum { KEYS = 88, LANES = 8, VECTORS = KEYS / LANES, TILE = 4 };
typedef float vector __attribute__((vector_size(4 * LANES), aligned(4)));
#define UNROLLED _Pragma("GCC unroll 12") for

/* Adds to TILE rows, over `width` vectors from `key` on, the weighted sums of `count` rows. */
static inline __attribute__((always_inline)) void tile(
    float *out, const long *out_rows, const float *in, const long *in_rows, long count,
    const float *weights, long per_output, long per_input, int key, int width) {
  vector sums[TILE][3];
  UNROLLED (int o = 0; o < TILE; o++)
    UNROLLED (int v = 0; v < width; v++) sums[o][v] = ((vector *)(out + out_rows[o] + key))[v];
  for (long i = 0; i < count; i++) {
    const vector *row = (const vector *)(in + in_rows[i] + key);
    UNROLLED (int o = 0; o < TILE; o++)
      UNROLLED (int v = 0; v < width; v++) sums[o][v] += weights[o * per_output + i * per_input] * row[v];
  }
  UNROLLED (int o = 0; o < TILE; o++)
    UNROLLED (int v = 0; v < width; v++) ((vector *)(out + out_rows[o] + key))[v] = sums[o][v];
}

static void multiply(float *out, const long *out_rows, long outputs, const float *in, const long *in_rows,
                     long inputs, const float *weights, long per_output, long per_input) {
  for (int key = 0; key < KEYS; key += 3 * LANES)
    for (long o = 0; o < outputs; o += TILE) {
      const float *first = weights + o * per_output;
      if (key + 3 * LANES <= KEYS) tile(out, out_rows + o, in, in_rows, inputs, first, per_output, per_input, key, 3);
      else tile(out, out_rows + o, in, in_rows, inputs, first, per_output, per_input, key, 2);
    }
}

/* Adds each pair of rows' products to `sums`, which are left spread over the lanes. */
static void correlate(vector *sums, const float *out, long outputs, const float *in, const long *rows, long inputs) {
  for (long i = 0; i < inputs; i += 2)
    for (long o = 0; o < outputs; o += TILE, sums += 2 * TILE) {
      vector part[2 * TILE];
      UNROLLED (int j = 0; j < 2 * TILE; j++) part[j] = sums[j];
      const vector *a = (const vector *)(in + rows[i]), *b = (const vector *)(in + rows[i + 1]);
      for (int v = 0; v < VECTORS; v++)
        UNROLLED (int j = 0; j < TILE; j++) {
          vector slope = ((const vector *)(out + (o + j) * KEYS))[v];
          part[j] += slope * a[v];
          part[TILE + j] += slope * b[v];
        }
      UNROLLED (int j = 0; j < 2 * TILE; j++) sums[j] = part[j];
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
  float slope[outputs * KEYS] __attribute__((aligned(64)));
  vector sums[inputs * outputs] __attribute__((aligned(64)));
  memset(sums, 0, sizeof sums);
  for (long frame = 0; frame < frames; frame++, out += outputs * KEYS, out_slope += outputs * KEYS) {
    memcpy(slope, out_slope, sizeof slope);
    if (rectify)
      for (long i = 0; i < outputs * KEYS; i++) slope[i] = out[i] > 0 ? slope[i] : 0;
    for (long i = 0; i < outputs * KEYS; i++) bias_slope[i] += slope[i];
    correlate(sums, slope, outputs, in + frame * stride, rows, inputs);
    if (in_slope) multiply(in_slope + frame * stride, rows, inputs, slope, own, outputs, weights, 1, inputs);
  }
  const vector *sum = sums;
  for (long i = 0; i < inputs; i += 2)
    for (long o = 0; o < outputs; o += TILE)
      for (int j = 0; j < 2 * TILE; j++, sum++)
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
