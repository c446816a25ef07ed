/* The twin of events.tool. */
#include "twin.h"

typedef struct Event {
  int32_t time;
  struct Event* next;
} Event;

typedef struct {
  Event *first, *last;
  int32_t size;
} Queue;

static void push(Queue* queue, int32_t time) {
  Event* event = malloc(sizeof *event);
  *event = (Event){time, NULL};
  *(queue->size++ == 0 ? &queue->first : &queue->last->next) = event;
  queue->last = event;
}

static int32_t pop(Queue* queue) {
  Event* event = queue->first;
  int32_t time = event->time;
  queue->first = event->next;
  --queue->size;
  free(event);
  return time;
}

int main(void) {
  Queue* queue = malloc(sizeof *queue);
  *queue = (Queue){NULL, NULL, 0};
  int32_t waited = 0;
  for (int32_t now = 0; now < 3000; ++now) {
    push(queue, now);
    if (queue->size <= 20) continue;
    while (queue->size > 8) waited += now - pop(queue);
  }
  return print(waited);
}
