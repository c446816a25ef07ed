// The C twin of queens.hob.
#include "../twin.h"

typedef struct {
  int32_t n, solutions;
  Ints columns, rising, falling;
} Board;

static int is_free(const Board* board, int32_t row, int32_t column) {
  return !AT(board->columns, column) && !AT(board->rising, row + column) &&
         !AT(board->falling, row - column + board->n);
}

static void mark(Board* board, int32_t row, int32_t column, int32_t taken) {
  AT(board->columns, column) = taken;
  AT(board->rising, row + column) = taken;
  AT(board->falling, row - column + board->n) = taken;
}

static void place(Board* board, int32_t row) {
  check_stack();
  int32_t n = board->n;
  if (row == n) {
    board->solutions++;
    return;
  }
  for (int32_t column = 0; column < n; column++) {
    if (!is_free(board, row, column)) continue;
    mark(board, row, column, 1);
    place(board, row + 1);
    mark(board, row, column, 0);
  }
}

int main(void) {
  for (int32_t n = 4; n <= 13; n++) {
    Board board = {n, 0, new_ints(n), new_ints(2 * n), new_ints(2 * n)};
    place(&board, 0);
    printf("%d\n", board.solutions);
    free(board.columns.items);
    free(board.rising.items);
    free(board.falling.items);
  }
}
