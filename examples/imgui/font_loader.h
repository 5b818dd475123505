// Burin as the font loader of Dear ImGui 1.92. Before adding any font:
//
//     ImGui::GetIO().Fonts->SetFontLoader(burin_imgui_font_loader());
#ifndef FONT_LOADER_H
#define FONT_LOADER_H

struct ImFontLoader;

const ImFontLoader *burin_imgui_font_loader();

#endif
