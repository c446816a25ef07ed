/* Under -g a function that may fail keeps a record, so that an error can list the calls. */

typedef struct rt_call {
  const struct rt_call *caller;
  const char *name;
  rt_site at; /* of the call that it is making */
} rt_call;
RT_DATA const rt_call *rt_innermost_call;

#define RT_ENTER(name)                                   \
  rt_call rt_this_call = {rt_innermost_call, (name), 0}; \
  rt_innermost_call = &rt_this_call

#define RT_CALLING(site) (void)(rt_this_call.at = (site))

#define RT_LEAVE() (rt_innermost_call = rt_this_call.caller)
