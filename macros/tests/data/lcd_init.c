// Written for these tests, in the style of the demo code that comes with a module.
#include "lcd.h"

#define SLEEP_OUT 0x11

void LCD_WR_REG(u8 reg);

void LCD_WR_DATA8(u8 value) { LCD_Writ_Bus(value); }
void LCD_WR_DATA(u16 value) { LCD_Writ_Bus(value >> 8); LCD_Writ_Bus(value); }

void LCD_Address_Set(u16 left, u16 right)
{
    LCD_WR_REG(0x2A); LCD_WR_DATA(left + 2); LCD_WR_DATA(right + 2);
    LCD_WR_REG(0x2C);
}

void LCD_Sleep(void) { LCD_WR_REG(0x28); LCD_WR_REG(0x10); }

static void LCD_Power(void)
{
    LCD_WR_REG(0xC0); LCD_WR_DATA8(0x28); LCD_WR_DATA8(8); LCD_WR_DATA8(0x04);
}

void LCD_Init(void)
{
    RCC_APB2PeriphClockCmd(RCC_APB2Periph_GPIOA, ENABLE);
    GPIO_WriteBit(GPIOA, RESET_PIN, 0);
    delay_ms(100);
    LCD_RES_Set();

    LCD_WR_REG(SLEEP_OUT);
    delay_ms(120);
    LCD_WR_REG(0xB4); /* column inversion */
    LCD_WR_DATA8(0x03);
    // LCD_WR_DATA8(0x07);
    LCD_Power();
    LCD_WR_REG(0x29);

    LCD_Address_Set(0, 127);
    LCD_BLK_Set();
}
