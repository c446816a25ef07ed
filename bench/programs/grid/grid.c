// The C twin of grid.wool.
#include "../twin.h"

typedef struct {
  Ints* items;
  int32_t length;
} Grid;

static Grid blank(int32_t size) {
  Grid rows = {allocate(size, sizeof(Ints)), size};
  for (int32_t y = 0; y < size; y++) AT(rows, y) = new_ints(size);
  return rows;
}

static int32_t step(Grid cells, Grid next) {
  int32_t alive = 0;
  for (int32_t y = 1; y < cells.length - 1; y++) {
    Ints above = AT(cells, y - 1), row = AT(cells, y), below = AT(cells, y + 1), out = AT(next, y);
    for (int32_t x = 1; x < cells.length - 1; x++) {
      int32_t around = AT(above, x - 1) + AT(above, x) + AT(above, x + 1) + AT(row, x - 1) +
                       AT(row, x + 1) + AT(below, x - 1) + AT(below, x) + AT(below, x + 1);
      AT(out, x) = around == 3 || (around == 2 && AT(row, x));
      alive += AT(out, x);
    }
  }
  return alive;
}

int main(void) {
  Grid cells = blank(256), next = blank(256);
  int32_t seed = 0, sum = 0;
  for (int32_t y = 1; y < 255; y++) {
    for (int32_t x = 1; x < 255; x++) {
      seed = add(mul(seed, 1664525), 1013904223);
      AT(AT(cells, y), x) = seed < 0;
    }
  }
  for (int32_t generation = 0; generation < 6000; generation++) {
    sum = mix(sum, step(cells, next));
    Grid old = cells;
    cells = next;
    next = old;
  }
  printf("%d\n", sum);
}
