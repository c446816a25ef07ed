// A thread is the portable way to choose a stack's size. The first thread only waits.
#include "support/large_stack.h"

#include <pthread.h>

#include <csignal>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace t2c {
namespace {

constexpr size_t kLargestStack = size_t{256} << 20;
constexpr size_t kSmallestStack = size_t{8} << 20;

struct Job {
  const std::function<int()>& work;
  sigset_t signals;
  int result;
};

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  pthread_sigmask(SIG_SETMASK, &job.signals, nullptr);
  job.result = job.work();
  return nullptr;
}

bool run_in_thread(Job& job, size_t stack_size) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_size);
  pthread_t thread;
  bool started = pthread_create(&thread, &attributes, run_job, &job) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

}  // namespace

int run_on_large_stack(const std::function<int()>& work) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);  // a thread's own heap would grow by a system call for every page
#endif
  // Signals go to the thread that works, so that they interrupt what it waits for.
  Job job{work, {}, 0};
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &job.signals);
  size_t size = kLargestStack;
  while (size >= kSmallestStack && !run_in_thread(job, size)) size /= 4;
  pthread_sigmask(SIG_SETMASK, &job.signals, nullptr);
  return size >= kSmallestStack ? job.result : work();
}

}  // namespace t2c
