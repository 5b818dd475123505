default_font = files('NotoSans-Regular.ttf')
