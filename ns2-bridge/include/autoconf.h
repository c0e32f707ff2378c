// Stands for the file that ns-2's configure script would write on 64-bit Linux. Of these, only the
// width of integers shapes a class; model/layout.cc compares the result with the running ns.
#ifndef BACKHOP_NS2_AUTOCONF_H
#define BACKHOP_NS2_AUTOCONF_H

#include <cstdint>

#define HAVE_ARPA_INET_H 1
#define HAVE_BCOPY 1
#define HAVE_BZERO 1
#define HAVE_INT64 1
#define HAVE_SNPRINTF 1
#define HAVE_SOCKLEN_T 1
#define HAVE_STL 1
#define HAVE_STRINGS_H 1
#define HAVE_STRING_H 1
#define HAVE_UNISTD_H 1
#define RANDOM_RETURN_TYPE long
#define SIZEOF_LONG 8

// ns-2's headers count on it.
using namespace std;

#endif  // BACKHOP_NS2_AUTOCONF_H
