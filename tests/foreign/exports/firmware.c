/* Firmware with two libraries in it. It ends with an error in one of them. */
#include <tool2c_port.h>

#include "app.h"
#include "other.h"

static void* memory[2][64];

void* app_heap(size_t* size) { return *size = sizeof memory[0], memory[0]; }
void* other_heap(size_t* size) { return *size = sizeof memory[1], memory[1]; }

static void say(const char* text) {
  while (*text) tool2c_write_byte((unsigned char)*text++);
}

void tool2c_main(void) {
  app_Counter* one = app_Counter_new();
  other_Counter* two = other_Counter_new();
  app_Counter_add(one, 1);
  other_Counter_add(two, 2);
  for (int i = 0; i < 100; ++i) app_Counter_label(one, other_Counter_label(two, "garbage"));
  say(app_Counter_label(one, other_Counter_label(two, "Ada")));
  say("\n");
  other_Counter_share(two, 0);
}
