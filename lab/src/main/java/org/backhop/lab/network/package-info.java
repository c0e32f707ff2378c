/** Where nodes are, which of them hear each other, and the models that make links one-way. */
@NullMarked
package org.backhop.lab.network;

import org.jspecify.annotations.NullMarked;
