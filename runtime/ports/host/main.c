/* The host's port: the start of a program. */

int main(void) {
#ifdef RT_POSIX
  signal(SIGPIPE, SIG_IGN); /* the write fails instead */
  signal(SIGXFSZ, SIG_IGN);
#if RT_WITH_BUFFER
  rt_start_buffer();
#endif
#elif defined(_WIN32)
  for (int stream = 0; stream <= 2; ++stream) _setmode(stream, _O_BINARY);
#endif
#if RT_WITH_STACK_CHECK
  rt_run_on_own_stack();
#endif
  rt_program();
  rt_port_halt(0);
}
