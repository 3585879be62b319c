"""Many sites at once: the stations of a table or an archive, or the cells of a grid."""
