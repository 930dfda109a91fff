/** Text on disk: decoded as people save it, and written whole or not at all. */
@NullMarked
package org.initio.plugin.files;

import org.jspecify.annotations.NullMarked;
