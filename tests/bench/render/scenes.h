#pragma once

#include "core/document/document.h"

namespace spandrel::bench {

/// A seeded drawing that fills the frame.
struct MadeScene {
    QString name;
    QByteArray svg;
};

/// Those that every peer can draw.
std::vector<MadeScene> madeScenes();

/// A drawing with something that not every peer has, and the same without it.
struct FeatureScene {
    QString name;
    Document with;
    Document without;
};

std::vector<FeatureScene> featureScenes();

} // namespace spandrel::bench
