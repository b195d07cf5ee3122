#pragma once

/// Frames of the brush and of the eraser among 5,000 strokes, early and late in one long gesture.
void measureInking();
