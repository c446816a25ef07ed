// The C twin of survivors.tool.
#include "../twin.h"

typedef struct Receipt {
  int32_t amount;
  struct Receipt* earlier;
} Receipt;

typedef struct Account {
  struct Account* next;
  Receipt* kept;
} Account;

static Pool receipts, accounts;

static Receipt* new_receipt(int32_t amount, Receipt* earlier) {
  Receipt* receipt = pool_take(&receipts, sizeof(Receipt));
  *receipt = (Receipt){amount, earlier};
  return receipt;
}

static void release(Receipt* chain, const Receipt* end) {
  while (chain != end) {
    Receipt* earlier = chain->earlier;
    pool_give(&receipts, chain);
    chain = earlier;
  }
}

static Account* new_account(Account* next) {
  Account* account = pool_take(&accounts, sizeof(Account));
  *account = (Account){next, NULL};
  return account;
}

static Account* ring(int32_t size) {
  Account *last = new_account(NULL), *first = last;
  for (int32_t i = 1; i < size; i++) first = new_account(first);
  last->next = first;
  return last;
}

static int32_t total(const Receipt* chain) {
  int32_t sum = 0;
  for (; chain; chain = chain->earlier) sum = add(sum, chain->amount);
  return sum;
}

int main(void) {
  Account* account = ring(1000000);
  int32_t seed = 0, sum = 0;
  for (int32_t visit = 0; visit < 30000000; visit++) {
    Receipt* chain = PRESENT(account)->kept;
    for (int32_t i = 0; i < 6; i++) chain = new_receipt(visit + i, chain);
    sum = mix(sum, total(chain));
    release(chain, account->kept);
    if (random_below(&seed, 16) == 0) {
      release(account->kept, NULL);
      account->kept = new_receipt(sum, NULL);
    }
    account = account->next;
  }
  printf("%d\n", sum);
}
