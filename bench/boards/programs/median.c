/* The twin of median.tool. */
#include "twin.h"

typedef struct {
  int32_t *window, *sorted;
  int32_t size, next;
} Filter;

static Filter* new_filter(int32_t size) {
  Filter* filter = calloc(1, sizeof *filter);
  filter->window = calloc(size, sizeof(int32_t));
  filter->sorted = calloc(size, sizeof(int32_t));
  filter->size = size;
  return filter;
}

static int32_t add(Filter* filter, int32_t sample) {
  filter->window[filter->next] = sample;
  if (++filter->next == filter->size) filter->next = 0;
  for (int32_t i = 0; i < filter->size; ++i) {
    int32_t j = i;
    for (; j > 0 && filter->window[i] < filter->sorted[j - 1]; --j) {
      filter->sorted[j] = filter->sorted[j - 1];
    }
    filter->sorted[j] = filter->window[i];
  }
  return filter->sorted[filter->size / 2];
}

int main(void) {
  Filter* filter = new_filter(7);
  int32_t signal = 0, sum = 0;
  for (int32_t count = 400; count > 0; --count) {
    signal += 389;
    if (signal > 1023) signal -= 1024;
    sum += add(filter, signal);
  }
  return print(sum);
}
