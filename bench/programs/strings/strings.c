// The C twin of strings.tool. It appends to one growing buffer, and makes no string in between.
#include <string.h>

#include "../twin.h"

typedef struct {
  char* bytes;
  size_t length, capacity;
} Text;

static int32_t seed;

static void append(Text* text, const char* word) {
  size_t length = strlen(word);
  if (text->length + length > text->capacity) {
    text->capacity = 2 * (text->length + length);
    text->bytes = present(realloc(text->bytes, text->capacity));
  }
  memcpy(text->bytes + text->length, word, length);
  text->length += length;
}

static const char* pick(const char* a, const char* b, const char* c) {
  int32_t choice = random_below(&seed, 3);
  return choice == 0 ? a : choice == 1 ? b : c;
}

static void append_subject(Text* text) {
  append(text, "the ");
  append(text, pick("lazy", "greedy", "ambiguous"));
  append(text, " ");
  append(text, pick("parser", "lexer", "grammar"));
}

static void append_sentence(Text* text) {
  append_subject(text);
  append(text, pick(" shifts ", " reduces ", " accepts "));
  append_subject(text);
  append(text, ". ");
}

int main(void) {
  Text paragraph = {0};
  for (int32_t number = 0; number < 400000; number++) {
    paragraph.length = 0;
    for (int32_t i = 0; i < 12; i++) append_sentence(&paragraph);
    printf("%d: %.*s\n", number, (int)paragraph.length, paragraph.bytes);
  }
  free(paragraph.bytes);
}
