/** The jobs that menus, scripts and the command line share. */
@NullMarked
package org.initio.plugin.job;

import org.jspecify.annotations.NullMarked;
