// The library is compiled against ns-2's headers, and then loaded into an ns that was built without
// it. These throw Error if the two disagree, which would otherwise corrupt memory in silence.
#ifndef BACKHOP_NS2_MODEL_LAYOUT_H
#define BACKHOP_NS2_MODEL_LAYOUT_H

#include "model/ns2.h"

namespace backhop::ns2 {

void CheckPacketLayout();

/** Compares fields at both ends of the class with what Tcl reads. */
void CheckMacLayout(Mac802_11& mac);

/** Writes a bound variable through Tcl, and looks whether `field` is where it went. */
void CheckBoundField(TclObject& object, const char* variable, const int& field);

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_LAYOUT_H
