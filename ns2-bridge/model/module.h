#ifndef BACKHOP_NS2_MODEL_MODULE_H
#define BACKHOP_NS2_MODEL_MODULE_H

#include "model/ns2.h"

/** Tcl's `load` calls it, by the library's name. */
extern "C" int Backhop_Init(Tcl_Interp* tcl);

#endif  // BACKHOP_NS2_MODEL_MODULE_H
