/**
 * Reads the movement and traffic files of ns-2, BonnMotion and GloMoSim, with the meaning that they
 * have there. Nothing in a file is executed. Nodes have the numbers that the file gives them.
 */
@NullMarked
package org.backhop.lab.imports;

import org.jspecify.annotations.NullMarked;
