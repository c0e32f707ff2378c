/**
 * Reads the movement and traffic files of ns-2, BonnMotion, SUMO and GloMoSim, with the meaning
 * that they have there, and tables of positions. Nothing in a file is executed. Nodes have the
 * numbers that the file gives them.
 */
@NullMarked
package org.backhop.lab.imports;

import org.jspecify.annotations.NullMarked;
