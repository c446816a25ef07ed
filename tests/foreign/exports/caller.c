/* Calls the counter of any language. This is C and C++. */
#include <assert.h>
#include <string.h>

#include "app.h"

int main(void) {
  enum { kMany = 300 };
  app_Counter* twins[kMany];
  app_Counter* counter = app_Counter_new();
  int32_t values[] = {1, 2, 3};
  assert(app_Counter_add(counter, 3) == 3 && app_Counter_add(counter, 4) == 7 && !app_error());
  assert(app_Counter_fill(counter, values, 3) == 3 && values[1] == 7 && values[2] == 3);

  assert(app_Counter_share(counter, 0) == 0);
  assert(strstr(app_error(), "counter.") && strstr(app_error(), "runtime error: division by zero"));
  assert(app_Counter_dive(counter, 0) == 0 && strstr(app_error(), "stack overflow"));
  assert(app_Counter_add(NULL, 1) == 0 && app_error());
  assert(app_Counter_fill(counter, NULL, 3) == 0 && strstr(app_error(), "the array is"));
  assert(app_Counter_share(counter, 2) == 3 && !app_error());

  for (int i = 0; i < kMany; ++i) app_Counter_add(twins[i] = app_Counter_twin(counter), i);
  for (int i = 0; i < kMany; i += 2) app_Counter_release(twins[i]);
  assert(app_Counter_add(twins[0], 0) == 0 && strstr(app_error(), "has been released"));
  for (int i = 0; i < kMany; ++i) app_Counter_release(app_Counter_new());
  for (int i = 1; i < kMany; i += 2) assert(app_Counter_add(twins[i], 0) == 7 + i);

#ifdef WOOLITE
  size_t count = 0;
  assert(app_Counter_name(counter, &count)[2] == 'c' && count == 3);
#else
  const char* label = app_Counter_label(counter, "Ada");
  assert(strcmp(label, "Ada has 7") == 0);
  for (int i = 0; i < 100; ++i) label = app_Counter_label(counter, label);
  assert(strlen(label) == 9 + 100 * 6);
  assert(!app_Counter_label(counter, NULL) && strstr(app_error(), "the string is null"));
#endif
  app_Counter_release(counter);
  app_Counter_release(NULL);
  return app_error() != NULL;
}
