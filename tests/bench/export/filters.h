#pragma once

#include <QStringList>

/// Writes drawings with the filters that other programs make, and gives their paths.
QStringList writeFilteredDrawings(const QString& folder);
/// Prints the time to render a blur and a dilation of each radius, as a share of that for the smallest.
void compareRadii();
