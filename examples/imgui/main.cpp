// imgui-text FONT [MERGED_FONT...]: type a line, and see it at any size. Escape quits.
#include "font_loader.h"

#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <cstdio>

namespace
{

bool add_fonts(int count, char **paths)
{
    ImGuiIO &io = ImGui::GetIO();
    io.Fonts->SetFontLoader(burin_imgui_font_loader());
    io.ConfigErrorRecoveryEnableAssert = false;
    for (int i = 0; i < count; i++) {
        ImFontConfig config;
        config.MergeMode = i > 0;
        config.PixelSnapH = true; // between pixels, a glyph would be blurred
        config.Flags |= ImFontFlags_NoLoadError;
        if (!io.Fonts->AddFontFromFileTTF(paths[i], 18, &config)) {
            std::fprintf(stderr, "%s cannot be opened as a font\n", paths[i]);
            return false;
        }
    }
    return true;
}

// The panel is opaque and fills the window, which therefore needs no clearing.
void show_panel()
{
    static char text[256] = "Hamburgefonstiv ";
    static int size = 48;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::Begin("Burin", nullptr, ImGuiWindowFlags_NoDecoration);
    ImGui::Text("Font loader: %s", ImGui::GetIO().Fonts->FontLoaderName);
    if (ImGui::IsWindowAppearing())
        ImGui::SetKeyboardFocusHere();
    ImGui::InputText("Text", text, sizeof text);
    ImGui::SliderInt("Size", &size, 6, 200, "%d px", ImGuiSliderFlags_AlwaysClamp);
    ImGui::PushFont(nullptr, float(size));
    ImGui::TextWrapped("%s", text);
    ImGui::PopFont();
    ImGui::End();
}

void run(GLFWwindow *window)
{
    ImGui::StyleColorsLight();
    ImGui::GetStyle().Colors[ImGuiCol_WindowBg] = {1, 1, 1, 1};
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window, true);
    ImGui_ImplOpenGL3_Init();
    while (!glfwWindowShouldClose(window) && !ImGui::IsKeyDown(ImGuiKey_Escape)) {
        glfwWaitEventsTimeout(1.0 / 30);
        ImGui_ImplOpenGL3_NewFrame();
        ImGui_ImplGlfw_NewFrame();
        ImGui::NewFrame();
        show_panel();
        ImGui::Render();
        ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
        glfwSwapBuffers(window);
    }
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
}

} // namespace

int main(int argc, char **argv)
{
    if (argc < 2) {
        std::fputs("usage: imgui-text FONT [MERGED_FONT...]\n", stderr);
        return 2;
    }
    glfwSetErrorCallback([](int, const char *cause) { std::fprintf(stderr, "%s\n", cause); });
    GLFWwindow *window =
        glfwInit() ? glfwCreateWindow(640, 400, "Burin", nullptr, nullptr) : nullptr;
    if (!window)
        return 1;
    glfwMakeContextCurrent(window);
    ImGui::CreateContext();
    bool has_fonts = add_fonts(argc - 1, argv + 1);
    if (has_fonts)
        run(window);
    ImGui::DestroyContext();
    glfwTerminate();
    return has_fonts ? 0 : 1;
}
